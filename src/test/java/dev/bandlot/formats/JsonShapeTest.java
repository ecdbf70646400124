package dev.bandlot.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.bandlot.auction.BundleRules;
import dev.bandlot.auction.Position;
import dev.bandlot.formats.json.JsonShape;
import dev.bandlot.formats.json.StrictJson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class JsonShapeTest {

    record Labelled(
            String label,
            @JsonUnwrapped BundleRules rules,
            @Nullable Position place) {}

    record Nesting(List<Labelled> all) {}

    record Clashing(String shape, @JsonUnwrapped BundleRules rules) {}

    @Test
    void aShapeHasTheFieldsThatItsCodecWrites() {
        List<JsonShape.Field> fields =
                ((JsonShape.Struct) JsonShape.of(Labelled.class)).fields().get();

        assertThat(fields).extracting(JsonShape.Field::name).containsExactly("label", "shape", "maxChannels", "place");
        assertThat(fields).extracting(JsonShape.Field::required).containsExactly(true, true, false, false);
        assertThat(fields.get(1).shape()).isEqualTo(new JsonShape.Choice(List.of("any", "contiguous")));
        assertThat(((JsonShape.Struct) fields.get(3).shape()).type()).isEqualTo(Position.class);
    }

    @Test
    void aComponentIsUnwrappedAtAnyDepth() {
        assertThat(StrictJson.toText(new Nesting(List.of(new Labelled("a", BundleRules.UNRESTRICTED, null)))))
                .isEqualTo("{\"all\":[{\"label\":\"a\",\"shape\":\"any\"}]}");
    }

    @Test
    void unwrappingNeverWritesANameTwice() {
        assertThatThrownBy(() -> StrictJson.toText(new Clashing("a", BundleRules.UNRESTRICTED)))
                .hasMessageContaining("'shape' twice");
    }
}
