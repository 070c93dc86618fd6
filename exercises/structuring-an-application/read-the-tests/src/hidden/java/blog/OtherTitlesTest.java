package blog;

import static org.assertj.core.api.Assertions.*;

import org.junit.jupiter.api.Test;

class OtherTitlesTest {
    @Test
    void otherTitlesFollowTheSameRules() {
        assertThat(Slug.of("  A/B tests: part_2. ")).isEqualTo("a-b-tests-part-2");
        assertThat(Slug.of("Café Jazz 1999")).isEqualTo("caf-jazz-1999");
        assertThat(Slug.of("")).isEqualTo("post");
    }
}
