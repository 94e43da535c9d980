package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Debian's Chromium, and a check that no page logs a message or makes a request. */
@Tag("external")
abstract class BrowserFixture {
    /** In pixels: the narrowest phone in common use. */
    static final int PHONE = 360;

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @TempDir
    static Path folder;

    static ChromeDriver browser;
    private String address;

    @BeforeAll
    static void start() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        // Chromium's sandbox refuses to start for root, as which containers run.
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1400,1000");
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    void open(String page) {
        address = folder.resolve(page).toUri().toString();
        browser.get("about:blank");
        browser.manage().logs().get(LogType.PERFORMANCE);
        browser.get(address);
    }

    @AfterEach
    void thereWasNoConsoleMessageAndNoRequest() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        List<String> requests = browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .toList();
        assertThat(requests)
                .isNotEmpty()
                .allMatch(event -> event.contains("\"url\":\"" + address + '"')
                        || event.contains("\"url\":\"data:")
                        || event.contains("elsewhere.html"));
    }

    static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    static void choose(String selector, String text) {
        find(selector).findElements(By.tagName("option")).stream()
                .filter(option -> option.getText().equals(text))
                .findFirst()
                .orElseThrow()
                .click();
    }

    static void assertRedraws(String canvas, Runnable action) {
        Object before = picture(canvas);
        action.run();
        eventually(() -> assertThat(picture(canvas).equals(before))
                .as("%s is unchanged", canvas)
                .isFalse());
    }

    static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    static void type(String selector, String text) {
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    static void scrollTo(String selector) {
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", find(selector));
    }

    static Object picture(String canvas) {
        return browser.executeScript("return arguments[0].toDataURL()", find(canvas));
    }

    /** For a view that is filled only once it is in sight. */
    static void eventually(Runnable assertion) {
        Instant end = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                assertion.run();
                return;
            } catch (AssertionError | StaleElementReferenceException e) {
                if (Instant.now().isAfter(end)) {
                    throw e;
                }
                browser.executeAsyncScript("requestAnimationFrame(arguments[0])");
            }
        }
    }

    static void onAPhone(Runnable action) {
        emulating(PHONE, true, action);
    }

    static void atWidth(int width, Runnable action) {
        emulating(width, false, action);
    }

    private static void emulating(int width, boolean mobile, Runnable action) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 740, "deviceScaleFactor", 2, "mobile", mobile));
        try {
            action.run();
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
