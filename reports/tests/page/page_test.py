"""Uses reports in headless Chromium: page_test.py FULL_REPORT TRAJECTORY_REPORT SCREENSHOTS."""

import base64
import json
import os
import re
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

REPORT, RUNS, SHOTS = (Path(name).resolve() for name in sys.argv[1:4])
ADDRESS = (REPORT / "index.html").as_uri()
RESULTS = json.loads((REPORT / "results.json").read_text())
DN_AT_K = "#cell-jacobi-dn-quarter-period-boost"


def start_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update", "hide-scrollbars"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = start_browser()
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.get(ADDRESS)

    def setUp(self):
        self.emulate(1366, 768)
        self.js("history.replaceState(null, '', location.pathname);"
                "document.querySelector('dialog[open]')?.close(); scrollTo(0, 0)")

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])
        events = (json.loads(e["message"])["message"] for e in self.browser.get_log("performance"))
        asked = {event["params"]["request"]["url"] for event in events
                 if event["method"] == "Network.requestWillBeSent"
                 and event["params"]["documentURL"].startswith(ADDRESS)}
        self.assertEqual({url for url in asked if not url.startswith("data:")} - {ADDRESS}, set())

    def emulate(self, width, height):
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def js(self, script, *arguments):
        return self.browser.execute_script(script, *arguments)

    def each(self, selector, expression):
        return self.js(f"return [...document.querySelectorAll(arguments[0])]"
                       f".map(e => {expression})", selector)

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()
        return self.browser.switch_to.active_element

    def wait_for(self, expression):
        WebDriverWait(self.browser, 20, 0.05).until(lambda _: self.js("return " + expression))

    def load(self, address):
        self.browser.get("about:blank")
        self.browser.get(address)

    def shoot(self, name):
        self.browser.save_screenshot(str(SHOTS / f"{name}.png"))

    def assert_fit(self, selector):
        too_wide = self.each(selector, "e.scrollWidth > e.clientWidth + 1 && "
                                       "(e.closest('[id]')?.id ?? e.tagName)")
        self.assertEqual([name for name in too_wide if name], [])

    def test_first_screen_has_the_grades_and_the_worst_defects(self):
        ours, boosts = self.each(".card .badge", "e.textContent")
        self.assertEqual(ours, "no defect")
        self.assertRegex(boosts, r"^\d+ defects$")
        bottoms = self.each(".card, #table-grades tbody tr:nth-child(3), "
                            "#defect-1 > summary",
                            "e.getBoundingClientRect().bottom")
        self.assertEqual(len(bottoms), 5)
        self.assertLess(max(bottoms), 768)
        self.shoot("desktop")

    def test_the_default_view_is_a_few_screens_and_opens_with_a_picture(self):
        self.load(ADDRESS)
        self.assertLess(self.js("return document.documentElement.scrollHeight"), 10 * 768)
        for width, height in (1366, 768), (360, 740):
            self.emulate(width, height)
            tops = self.each("figure svg", "e.checkVisibility() && e.getBoundingClientRect().top")
            self.assertLess(min(top for top in tops if top), 2 * height)

    def test_each_defect_has_an_address_and_a_picture(self):
        count = len(RESULTS["defects"])
        self.assertEqual(len(self.each(".defects > li > details:has(figure svg)", "e.id")), count)
        self.find("#defect-2 > summary").click()
        self.assertIn("ellcheck eval", self.find("#defect-2 kbd").text)
        self.assertEqual(self.js("return location.hash"), "#defect-2")
        self.load(f"{ADDRESS}#defect-{count}")
        self.assertIn("ellcheck eval", self.find(f"#defect-{count} kbd").text)
        self.assertLess(self.each(":target", "Math.abs(e.getBoundingClientRect().top)")[0], 768)

    def test_each_cell_with_an_error_has_a_plot(self):
        bare = self.each("dialog[id^=cell-]:has(.point):not(:has(.profiles path))", "e.ariaLabel")
        undecided = {cell["id"] for cell in RESULTS["cells"] if cell["verdict"] == "undecided"}
        self.assertEqual(set(bare) - undecided, set())
        self.assertEqual(self.each("dialog[id^=cell-motions]:not(:has([href^='#figure-']))",
                                   "e.id"), [])

    def test_an_entry_opens_a_cell_with_its_number(self):
        entries = self.each("#table-functions td a",
                            "[e.textContent, document.querySelector(e.hash + ' > p').textContent]")
        self.assertGreater(len(entries), 100)
        for entry, headline in entries:
            if number := re.search(r"\d[\d.e]*", entry):
                self.assertIn(f" {number[0]} ulp", headline)

    def test_back_closes_a_cell_and_returns_to_it_from_a_plot(self):
        self.js("document.querySelector('#regions').open = true")
        self.find(f"#regions a[href='{DN_AT_K}']").click()
        place = self.js("return scrollY")
        self.find(DN_AT_K + " a[href^='#figure-']").click()
        self.assertTrue(self.find("figure:target").is_displayed())
        self.assertEqual(self.each("dialog[open]", "e.id"), [])
        self.browser.back()
        self.wait_for(f"document.querySelector('{DN_AT_K}').open")
        self.browser.back()
        self.wait_for("!document.querySelector('dialog[open]')")
        self.assertEqual(self.browser.current_url, ADDRESS)
        self.assertAlmostEqual(self.js("return scrollY"), place, delta=2)

    def test_a_wide_table_keeps_its_labels(self):
        self.emulate(360, 740)
        self.js("document.querySelector('#regions').open = true")
        box = self.find("#regions .scroll")
        self.js("arguments[0].scrollIntoView(); arguments[0].scrollTo(9999, 9999)", box)
        self.wait_for("document.querySelector('#regions .scroll').style.length > 0")
        self.assertGreater(self.js("return arguments[0].scrollLeft", box), 100)
        for label in ("thead tr:last-child th:last-child", "tbody:last-child .lead",
                      "tbody:last-child .second"):
            self.assertTrue(self.js(
                "const e = arguments[0].querySelector(arguments[1]), r = e.getBoundingClientRect();"
                "return e.contains(document.elementFromPoint(r.x + r.width / 2, r.y + 5))",
                box, label), label)
        self.shoot("phone-table")

    def test_the_chapter_on_conventions_answers_its_questions_in_order(self):
        self.assertEqual([text.split()[:3] for text in self.each(".question h3", "e.textContent")],
                         [["What", "are", "the"], ["What", "does", "each"], ["What", "does", "a"],
                          ["How", "accurate", "is"]])
        self.assertEqual(self.each("#table-conventions-roots th[scope=col]", "e.textContent"),
                         ["Case", "every convention"])
        self.js("document.querySelector('#table-mix-up-legendre').parentElement.open = true")
        # Sage numbers the two half-periods the other way round, which reverses the sign.
        column = self.each("#table-mix-up-legendre thead th", "e.textContent").index("sage") + 1
        entry = self.find(f"#table-mix-up-legendre tbody tr > :nth-child({column}) a")
        self.assertEqual(entry.text, "✗ 2")
        entry.click()
        for words in "Fails at", "eta3*w1 - eta1*w3 = i*pi/2", "ellcheck translate":
            self.assertIn(words, self.find("dialog[open]").text)
        self.shoot("mix-up")

    def test_a_trajectory_is_told_in_its_own_words(self):
        self.addCleanup(self.load, ADDRESS)
        self.load((RUNS / "index.html").as_uri())
        self.assertRegex(self.find(".card").text, r"Observed order: (0\.9|1\.0)")
        self.assertNotRegex(self.js("return document.body.innerText") +
                            "".join(self.each("dialog", "e.textContent")),
                            "(?i)candidate|budget|ulp")
        self.assertLess(self.each("figure", "e.getBoundingClientRect().top")[0], 768)
        self.shoot("trajectory")
        self.emulate(360, 740)
        self.assert_fit("html")

    def test_links_resolve_and_reach_every_cell(self):
        ids = self.each("[id]", "e.id")
        self.assertEqual(len(ids), len(set(ids)))
        links = set(self.each("a, use", "e.getAttribute('href') ?? e.getAttribute('xlink:href')"))
        self.assertEqual({link[1:] for link in links if link[0] == "#"} - set(ids), set())
        self.assertEqual([link for link in links
                          if link[0] != "#" and not (REPORT / link).is_file()], [])
        cells = set(self.each("dialog[id^=cell-]", "'#' + e.id"))
        self.assertEqual(len(cells), len(RESULTS["cells"]))
        # Conventions with the same errors share a column, and so an entry.
        unlinked = cells - set(self.each(".chapter table a", "e.hash"))
        self.assertEqual({cell for cell in unlinked if "cell-conventions-" not in cell}, set())

    def test_two_clicks_lead_to_a_cell(self):
        self.find("nav a[href='#regions']").click()
        self.find(f"#regions a[href='{DN_AT_K}']").click()
        for words in ("Where the errors lie", "Distribution of errors", "Worst inputs",
                      "ellcheck eval dn u="):
            self.assertIn(words, self.find(DN_AT_K).text)
        self.shoot("cell")
        self.find(DN_AT_K + " .close").click()
        self.assertFalse(self.find(DN_AT_K).is_displayed())

    def test_an_address_opens_its_cell(self):
        self.load(ADDRESS + DN_AT_K)
        self.assertTrue(self.find(DN_AT_K).is_displayed())

    def test_keyboard(self):
        self.js("document.querySelector('#regions').open = true;"
                "document.querySelector('#regions h3 a:last-child').focus()")
        first = self.press(Keys.TAB)
        self.assertIn("jacobi-sn-ordinary-lib", first.get_attribute("href"))
        link = self.press(Keys.RIGHT, Keys.DOWN)
        self.assertIn("jacobi-cn-ordinary-boost", link.get_attribute("href"))
        self.assertEqual(self.press(Keys.ENTER).text, "Close")
        for _ in range(20):
            if (button := self.press(Keys.TAB)).text == "Copy":
                break
        self.browser.execute_cdp_cmd("Browser.grantPermissions", {
            "permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]})
        self.press(Keys.ENTER)
        self.wait_for("document.activeElement.textContent !== 'Copy'")
        self.assertEqual(button.text, "Copied")
        self.assertEqual(self.js("return navigator.clipboard.readText()"),
                         self.find("dialog[open] kbd").text)
        self.assertEqual(self.press(Keys.ESCAPE), link)
        self.assertEqual(self.press(Keys.TAB).find_element(By.XPATH, "..").text[:6], "Plots:")

    def test_phone(self):
        self.emulate(360, 740)
        self.assert_fit("html")
        self.shoot("phone")
        self.js(f"document.querySelector(\"a[href='{DN_AT_K}']\").click()")
        self.assert_fit("dialog[open]")
        self.shoot("phone-cell")

    def test_print_has_the_counterexamples_and_the_last_line(self):
        self.load(ADDRESS)
        pdf = self.browser.execute_cdp_cmd("Page.printToPDF",
                                           {"paperWidth": 8.27, "paperHeight": 11.69})
        (SHOTS / "print.pdf").write_bytes(base64.b64decode(pdf["data"]))
        text = "".join(subprocess.check_output(["pdftotext", "-raw", SHOTS / "print.pdf", "-"],
                                               text=True).split())
        self.assertTrue(text.endswith("".join(RESULTS["provenance"]["command"].split())),
                        text[-200:])
        self.assertEqual(self.each("article:not(:has(.point))", "e.id"), [])
        wanted = self.each("article .point dd, .defects .point dd",
                           "(e.querySelector('kbd') ?? e).textContent")
        self.assertGreater(len(wanted), 200)
        self.assertEqual([fact for fact in wanted if "".join(fact.split()) not in text], [])
        # What is too wide for the paper is cut off at the right.
        last_rows = "main .grid:not(.screen *) tbody:last-child tr:last-child"
        last_columns = self.each(last_rows + ":not(:has(.printed))",
                                 "[...e.cells].slice(-4).map(cell => cell.textContent).join('')")
        last_columns += self.each(last_rows + ":has(.printed) > :last-child a",
                                  "e.lastChild.textContent")
        self.assertEqual([row for row in last_columns if "".join(row.split()) not in text], [])
        self.assertEqual(self.each("#gallery[open]", "e.id"), [])

    def test_without_colour_failures_still_show(self):
        self.assertEqual(set(self.each("#regions .h5", "e.textContent[0]")) - {"("}, {"✗"})

    def test_figures_and_formulas_are_drawn(self):
        self.each("details.chapter", "e.open = true")
        widths = self.each("figure svg", "e.getBBox().width")
        self.assertEqual(len(self.each("figure", "e.id")),
                         len(list((REPORT / "figures").glob("*.svg"))))
        self.assertGreater(min(widths), 100)
        self.assertGreater(min(self.each("article math", "e.getBoundingClientRect().height")), 5)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
