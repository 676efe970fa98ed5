from playwright.sync_api import expect

from tests.browser.desk import live, place
from tests.browser.test_markets import click, new_class, new_market


def test_an_instructor_catches_two_friends_and_breaks_their_trade(page, visitor, violations):
    link = new_class(page, "referee")
    markets = page.url + "markets/"
    new_market(page)
    page.check("[name=traders][value='']")
    page.check("#id_empty")
    found = violations(page)
    click(page, "Open the market")
    market = page.url.replace("sessions", "markets")

    def join(name, **options):
        student = visitor(**options)
        student.goto(link)
        student.fill("#id_name", name)
        click(student, "Continue")
        student.goto(market)
        return live(student)

    ann, bo = join("Annika"), join("Bo", color_scheme="dark", viewport={"width": 390, "height": 768})
    expect(ann.locator(".class-rules")).to_contain_text("Prices 19.60 to 20.40")
    place(ann, "sell", "5000", "20.90")
    expect(ann.locator("#ticket .error")).to_contain_text("the class's rule, not Brut's")
    place(ann, "sell", "5000", "20.40")
    expect(ann.locator("#placed")).to_contain_text("marked short")
    place(bo, "buy", "5000", "20.40")
    found += violations(ann) + violations(bo)

    click(live(page), "Class rules and valuation", "link")
    page.get_by_label("Shut the market to newcomers").check()
    page.get_by_label("Price collar").fill("1")
    found += violations(page)
    click(page, "Save")
    expect(ann.locator(".class-rules")).to_contain_text("Prices 19.80 to 20.20")
    cy = join("Cy")
    expect(cy.locator("#briefing")).to_contain_text("not yet trade")
    expect(live(page).locator("#leaders")).to_contain_text("Did not trade")
    found += violations(page)
    click(page, "Let in Cy")
    expect(cy.locator("#briefing")).not_to_contain_text("not yet trade")

    click(page, "1 suspect trade", "link")
    expect(page.locator("#suspect-1")).to_contain_text("$2,010.00 to Annika")
    found += violations(page)
    page.locator("#suspect-1 summary").click()
    click(page, "Break it for good")
    expect(page.locator("#suspect-1")).to_contain_text("Broken")
    expect(ann.locator("#account .profit")).to_have_text("$0.00")
    page.get_by_role("link", name="Trades", exact=True).click()
    page.click(".trade-filter summary")
    page.get_by_label("Participant").select_option("Bo")
    page.get_by_label("Broken").check()
    click(page, "Filter")
    expect(page.locator(".trade-filter")).to_contain_text("1 found")
    click(bo, "Class rules", "link")
    found += violations(page) + violations(bo)
    assert bo.evaluate("document.documentElement.scrollWidth") == 390

    click(page, "market 1", "link")
    live(page).click("text=Close the market")
    click(page, "Close for good")
    expect(cy.locator("#orders")).to_be_hidden()
    expect(ann.locator("#orders")).to_be_visible()
    page.goto(page.url + "projector/")
    expect(page.locator("#leaders")).to_contain_text("Did not trade: Annika, Bo, Cy.")
    found += violations(page)
    page.goto(markets)
    expect(page.locator(".list")).to_contain_text("3 students")
    assert found + violations(page) == []
