package blog;

import static org.assertj.core.api.Assertions.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlugTest {
    @Test
    void wordsAreSmallAndJoinedByHyphens() {
        assertThat(Slug.of("Top 10 Books")).isEqualTo("top-10-books");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tea, cake", "tea & cake", "tea--cake"})
    void whateverStandsBetweenWordsIsOneHyphen(String title) {
        assertThat(Slug.of(title)).isEqualTo("tea-cake");
    }

    @Test
    void noHyphenStandsAtAnEnd() {
        assertThat(Slug.of("(Hello!)")).isEqualTo("hello");
    }

    @Test
    void aTitleWithoutWordsIsCalledPost() {
        assertThat(Slug.of("???")).isEqualTo("post");
    }
}
