package dev.bandlot.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/**
 * Someone at one window of the console. Controls are found by the names that a screen reader would give them, and each
 * step waits until it can be taken.
 */
record User(Browser browser, String window) {

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("bandlot.test.patience", 90));
    private static final int PHONE_WIDTH = 390;

    /** Looks in the open dialog, if there is one, and in the table row that holds the second argument, if given. */
    private static final String FIND = """
            const [name, row, kinds] = arguments;
            const rows = [...document.querySelectorAll('tbody tr')];
            const scope = row ? rows.find((each) => each.innerText.includes(row)) : document.querySelector('dialog[open]') ?? document;
            const found = [...scope?.querySelectorAll(kinds) ?? []].find((each) => each.checkVisibility() && !each.disabled
              && each.ariaBusy !== 'true' && (each.ariaLabel ?? each.labels?.[0]?.innerText ?? each.innerText.split('\\n')[0]) === name);
            found?.scrollIntoView({ block: 'center' });
            return found;""";

    User signIn(String key) {
        return type("API key", key + Keys.ENTER).sees("header", "Live");
    }

    User click(String name) {
        return clickIn(null, name);
    }

    User clickIn(String row, String name) {
        return eventually(() -> named(name, row, "a, button, summary, input").click());
    }

    /** Replaces what the field holds. An empty text clears it. */
    User type(String label, String text) {
        return eventually(
                () -> field(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), text.isEmpty() ? Keys.DELETE : text));
    }

    /** For lists, by an option's value, and for times, whose keys depend on the locale. */
    User set(String label, String value) {
        return eventually(() -> run("""
                arguments[0].value = arguments[1];
                ['input', 'change'].forEach((type) => arguments[0].dispatchEvent(new Event(type)));""", field(label), value));
    }

    User press(CharSequence... keys) {
        new Actions(driver()).sendKeys(keys).perform();
        return this;
    }

    User upload(String name, String content) throws IOException {
        return upload(name, content.getBytes(StandardCharsets.UTF_8));
    }

    User upload(String name, byte[] content) throws IOException {
        Path file = Files.write(browser.folder().resolve(name), content);
        return eventually(() -> find("input[type=file]").sendKeys(file.toString()));
    }

    /** The next so many changes reach the service, and their answers are lost on the way back. */
    User losesAnswers(int count) {
        run("""
                const real = fetch;
                let left = arguments[0];
                window.fetch = async (url, init) => {
                  const response = await real(url, init);
                  if (init?.method && left-- > 0) throw new TypeError('Failed to fetch');
                  return response;
                };""", count);
        return this;
    }

    /** Goes to another view of the same page. */
    User goTo(String view) {
        run("location.hash = arguments[0]", view);
        return this;
    }

    User reload() {
        driver().navigate().refresh();
        return sees("header", "Live");
    }

    User hasFocusIn(String selector) {
        return eventually(
                () -> assertThat(run("return document.activeElement.closest(arguments[0]) !== null", selector))
                        .isEqualTo(true));
    }

    User drop(String content) {
        return eventually(() -> run("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[1]], 'dropped'));
                arguments[0].dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));""", find(".drop"), content));
    }

    String download(String button, String name) throws IOException {
        Path file = browser.folder().resolve(name);
        // Another test may have left one, and the browser would then choose another name.
        Files.deleteIfExists(file);
        click(button).eventually(() -> assertThat(file).isNotEmptyFile());
        return Files.readString(file);
    }

    User sees(String selector, String... phrases) {
        return eventually(() -> assertThat(text(selector)).contains(phrases));
    }

    User seesNo(String selector) {
        return eventually(() ->
                assertThat(driver().findElements(By.cssSelector(selector))).isEmpty());
    }

    /** The error is what describes the field to a screen reader. */
    User seesBeside(String label, String phrase) {
        return eventually(() -> {
            assertThat(field(label).getDomAttribute("aria-invalid")).isEqualTo("true");
            assertThat(text("[id='" + field(label).getDomAttribute("aria-describedby") + "']"))
                    .contains(phrase);
        });
    }

    User stillHas(String label, String value) {
        return eventually(() -> assertThat(field(label).getDomProperty("value")).isEqualTo(value));
    }

    /** Of all that match and can be seen. */
    String text(String selector) {
        return (String) run(
                "return [...document.querySelectorAll(arguments[0])].filter((each) => each.checkVisibility()).map((each) => each.innerText).join('\\n')",
                selector);
    }

    /** Pixels are counted from the middle of the map. */
    User clickMap(int right, int down) {
        return eventually(() -> onMap(right, down).click().perform());
    }

    User pointsAt(int right, int down, String... phrases) {
        return eventually(() -> {
            onMap(right + 1, down).moveByOffset(-1, 0).perform();
            assertThat(text(".tooltip")).contains(phrases);
        });
    }

    User pointsAtNothing(int right, int down) {
        return eventually(() -> {
            onMap(right, down).perform();
            assertThat(text(".tooltip")).isEmpty();
        });
    }

    /** Those of the map that have a channel's colour, and not a grey. */
    long colouredPixels() {
        return (Long) run("""
                const map = document.querySelector('canvas');
                const { data } = map.getContext('2d').getImageData(0, 0, map.width, map.height);
                let coloured = 0;
                for (let at = 0; at < data.length; at += 4) {
                  const parts = data.subarray(at, at + 3);
                  coloured += data[at + 3] > 60 && Math.max(...parts) - Math.min(...parts) > 90;
                }
                return coloured;""");
    }

    /** Checks that the view fits a phone. With -Dbandlot.test.screenshots=true it leaves both sizes in target/screenshots. */
    User looksAt(String view) {
        seesNo(".loading").saveScreenshot(view);
        usePhone();
        eventually(() -> assertThat(run("return document.documentElement.scrollWidth"))
                .as(view)
                .isEqualTo((long) PHONE_WIDTH));
        saveScreenshot(view + "-phone");
        return useDesktop();
    }

    User usePhone() {
        return useScreen(PHONE_WIDTH, 844, true);
    }

    User useDesktop() {
        return useScreen(1440, 900, false);
    }

    User eventually(ThrowingRunnable step) {
        try {
            await().atMost(PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(50))
                    .pollInSameThread()
                    .ignoreExceptionsInstanceOf(WebDriverException.class)
                    .untilAsserted(step);
        } catch (ConditionTimeoutException late) {
            throw new AssertionError(late.getMessage() + "\n" + browser.complaints() + "\n" + text("body"), late);
        }
        return this;
    }

    Object run(String script, Object... arguments) {
        return driver().executeScript(script, arguments);
    }

    WebElement find(String selector) {
        return driver().findElement(By.cssSelector(selector));
    }

    WebElement field(String label) {
        return named(label, null, "input, select, textarea");
    }

    ChromeDriver driver() {
        return browser.at(window);
    }

    private WebElement named(String name, String row, String kinds) {
        Object found = run(FIND, name, row, kinds);
        assertThat(found).as("The control '%s'", name).isNotNull();
        return (WebElement) found;
    }

    private Actions onMap(int right, int down) {
        WebElement map = find(".leaflet-container");
        run("arguments[0].scrollIntoView({ block: 'center' })", map);
        return new Actions(driver(), Duration.ZERO).moveToElement(map, right, down);
    }

    private User useScreen(int width, int height, boolean touch) {
        driver().executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", touch));
        driver().executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", touch));
        return this;
    }

    private void saveScreenshot(String name) {
        if (!Boolean.getBoolean("bandlot.test.screenshots")) {
            return;
        }
        Object clip = driver().executeAsyncScript("""
                scrollTo(0, 0);
                setTimeout(() => arguments[0]({ x: 0, y: 0, width: innerWidth, height: document.documentElement.scrollHeight, scale: 1 }), 300);""");
        Object picture = driver().executeCdpCommand(
                        "Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true))
                .get("data");
        try {
            Files.write(
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                    Base64.getDecoder().decode((String) picture));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
