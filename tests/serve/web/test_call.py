"""The call taker's view in a real browser."""

from playwright.sync_api import expect


def test_the_view_is_accessible(open_page, shared_server, check_accessible):
    page = open_page(shared_server)
    expect(page.locator("#narrative")).to_be_focused()
    check_accessible(page)
