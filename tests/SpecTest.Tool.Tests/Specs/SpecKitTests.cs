using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Specs;

[Spec("REP-012")]
public class SpecKitTests
{
    private const string Feature = """
        # Feature Specification: Gift cards

        **Feature Branch**: `001-gift-cards`
        **Status**: Draft

        ### Session 2025-03-04
        - Q: Do cards expire? → A: See **FR-002**

        ### User Story 1 - Pay by card (Priority: P1)

        **Why this priority**: It earns money

        1. **Given** a card, **When** I pay, **Then** its balance falls

        ## Requirements *(mandatory)*
        <!--
          - **FR-099**: A placeholder
        -->
        - **FR-001**: System MUST keep a balance
        - **FR-002**: Cards MUST expire after [NEEDS CLARIFICATION: a year, or two?]
        - **Card**: A code and a balance

        ## Success Criteria *(mandatory)*
        - **SC-001**: 95% of payments take <2 s
        """;

    [Fact]
    public async Task Only_the_specs_of_features_are_read_whether_or_not_they_have_a_plan()
    {
        var run = await ListAsync();

        Assert.Equal(["001-cards/FR-001", "001-cards/FR-002", "001-cards/SC-001", "002-new/FR-001"], run.Specs.Select(spec => (string?)spec["qualified_id"]));
    }

    [Fact]
    public async Task Labels_and_scenarios_get_no_warning() => Assert.Empty((await ListAsync()).Json["problems"]!.AsArray());

    [Fact]
    public async Task A_question_stays_in_the_description() =>
        Assert.Equal("Cards MUST expire after [NEEDS CLARIFICATION: a year, or two?]", (string?)(await ListAsync()).Spec("FR-002")["description"]);

    private static async Task<ToolRun> ListAsync()
    {
        const string Restated = "- [x] **FR-001**: Is clear\n- [ ] **T001**: Do it";
        using var root = new TempFolder(
            (".specify/templates/spec-template.md", Restated),
            ("specs/001-cards/spec.md", Feature),
            ("specs/001-cards/plan.md", Restated),
            ("specs/001-cards/research.md", Restated),
            ("specs/001-cards/contracts/api.md", Restated),
            ("specs/002-new/spec.md", "- **FR-001**: Is new"),
            ("specs/002-new/checklists/requirements.md", Restated));
        return await ToolRun.InAsync(root.Path, "list-specs", "--root", ".", "--json", "-");
    }
}
