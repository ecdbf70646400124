package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleSettingsTest {

    @Test
    void onlyTheTilesOwnOriginsAreAllowed() {
        assertThat(new ConsoleSettings("", "").tileOrigins()).isEmpty();
        assertThat(new ConsoleSettings("https://tiles.example:8443/a/{z}/{x}/{y}.png?token=1;2", "").tileOrigins())
                .containsExactly("https://tiles.example:8443");
        assertThat(new ConsoleSettings("https://{s}.example/{z}/{x}/{y}.png", "").tileOrigins())
                .containsExactly("https://a.example", "https://b.example", "https://c.example");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiles.example/{z}/{x}/{y}.png",
                "https://tiles.example/{z}/{x}.png",
                "https://tiles.example/{z}/{x}/{y}{r}.png",
                "https://*/{z}/{x}/{y}.png",
                "https://tiles.example; script-src */{z}/{x}/{y}.png"
            })
    void aUrlThatCouldNotWorkOrWouldLoosenThePolicyIsRefused(String url) {
        assertThatThrownBy(() -> new ConsoleSettings(url, "")).hasMessageContaining("bandlot.console.tile-url");
    }
}
