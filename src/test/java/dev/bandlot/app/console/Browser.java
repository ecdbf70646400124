package dev.bandlot.app.console;

import dev.bandlot.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.springframework.util.FileSystemUtils;

/**
 * Headless Chromium. Both programs come from the PATH, so Selenium downloads nothing. The headless shell is preferred, since
 * it has the same engine and does not draw the browser's own interface.
 */
final class Browser implements AutoCloseable {

    private static final String HEADLESS_SHELL = "chromium-headless-shell";

    private final Path folder = Files.createTempDirectory("bandlot-browser");
    private final ChromeDriver driver;
    private String current;

    Browser() throws IOException {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.require(HEADLESS_SHELL, "chromium", "chromium-browser", "google-chrome")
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
                        "--window-size=1440,1100");
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        folder.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.require("chromedriver").toFile())
                        .build(),
                options);
    }

    /** A window with its own key, in the time zone of Berlin. */
    User open(String url) {
        current = driver.switchTo().newWindow(WindowType.WINDOW).getWindowHandle();
        driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Europe/Berlin"));
        User user = new User(this, current);
        user.useDesktop();
        driver.get(url);
        return user;
    }

    ChromeDriver at(String window) {
        if (!window.equals(current)) {
            driver.switchTo().window(window);
            current = window;
        }
        return driver;
    }

    /** Where downloads land, and where files to upload may be put. */
    Path folder() {
        return folder;
    }

    /** Script errors and breaches of the page's policy since the last call. A request that is refused is neither. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("willReadFrequently"))
                .filter(message -> !message.matches("\\S+/api/v1/\\S+ - Failed to load resource.*"))
                .toList();
    }

    /** Leaves the window that the browser started with. */
    void closeWindows() {
        driver.getWindowHandles().stream().skip(1).forEach(window -> at(window).close());
        at(driver.getWindowHandles().iterator().next());
    }

    @Override
    public void close() throws IOException {
        // Debian starts the headless shell from a script, and the driver ends only that script.
        List<ProcessHandle> shells = ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith(HEADLESS_SHELL))
                .toList();
        driver.quit();
        shells.forEach(ProcessHandle::destroy);
        FileSystemUtils.deleteRecursively(folder);
    }
}
