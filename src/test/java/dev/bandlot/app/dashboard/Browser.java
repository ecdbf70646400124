package dev.bandlot.app.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.bandlot.testing.Programs;
import dev.bandlot.testing.TestMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on the dashboard. Both programs come from the PATH, so Selenium downloads nothing. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.require("chromium", "chromium-browser", "google-chrome")
                        .toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1440,1240");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.require("chromedriver").toFile())
                        .build(),
                options);
    }

    void signIn(TestMarket market, String key) {
        driver.get(market.regulator().address() + "/#" + TestMarket.idOf(market.path()));
        run("sessionStorage.clear()");
        driver.navigate().refresh();
        complaints();
        find("#key").sendKeys(key + "\n");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void awaitText(String selector, String... phrases) {
        await().atMost(Duration.ofSeconds(60))
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(() -> assertThat(find(selector).getText()).contains(phrases));
    }

    /** Pixels are counted from the middle of the map. */
    void pointAt(int right, int down) {
        new Actions(driver).moveToElement(find("canvas"), right, down).perform();
    }

    void drag(int right, int down) {
        new Actions(driver).dragAndDropBy(find("canvas"), right, down).perform();
    }

    long paintedPixels() {
        return (Long) run("""
                const map = document.querySelector('canvas');
                const { data } = map.getContext('2d').getImageData(0, 0, map.width, map.height);
                return new Uint32Array(data.buffer).filter((pixel) => pixel !== 0).length;""");
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    /** Script errors, failed requests and breaches of the page's policy since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("willReadFrequently"))
                .toList();
    }

    void saveScreenshot(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
