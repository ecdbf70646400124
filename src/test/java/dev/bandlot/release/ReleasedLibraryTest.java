package dev.bandlot.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedLibraryTest {

    private static final Set<String> TODAY = LibraryApi.describe(LibraryApi.publicClasses());

    public interface Before {
        int kept();

        default void retyped(int count) {}
    }

    public interface After {
        int kept();

        default void retyped(long count) {}

        void demanded();
    }

    @ParameterizedTest
    @MethodSource("dev.bandlot.release.Release#all")
    void todaysLibraryOnlyAddsToIt(Release release) {

        assertThat(release.read("library-api.txt").lines())
                .isNotEmpty()
                .filteredOn(line -> !TODAY.contains(line))
                .isEmpty();
    }

    @Test
    void aChangedMethodAndANewAbstractOneAreBothNoticed() {
        Set<String> after = LibraryApi.describe(List.of(After.class));

        assertThat(LibraryApi.describe(List.of(Before.class)))
                .filteredOn(line -> !after.contains(line.replace("Before", "After")))
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("retyped(int)"),
                        line -> assertThat(line).contains("is implemented by"));
    }
}
