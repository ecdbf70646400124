package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.auction.Position;
import dev.bandlot.auction.Site;
import dev.bandlot.testing.Client;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/** All tests of the console share one browser, which JUnit closes at the end of its run. */
abstract class BrowserTest {

    static Browser browser;

    @RegisterExtension
    static final BeforeAllCallback OPEN_BROWSER = context -> browser = context.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .computeIfAbsent(Browser.class, unused -> start(), Browser.class);

    @AfterEach
    void noScriptFailedAndThePolicyHeld() {
        List<String> complaints = browser.complaints();
        browser.closeWindows();
        assertThat(complaints).isEmpty();
    }

    /** By a link such as the demo prints. */
    static User enter(Client client, String view) {
        User user = browser.open(client.address() + "/#" + view + "?key=" + client.key());
        assertThat(user.driver().getCurrentUrl()).endsWith("/#" + view);
        return user.sees("header", "Live");
    }

    /** With a range of 100 m. */
    static Site site(String id, double longitude) {
        return Site.transmitter(id, new Position.Geographic(-16, longitude), 100);
    }

    private static Browser start() {
        try {
            return new Browser();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
