import gzip

CALLS = "a man is shouting and has a knife,415E\nloud party next door,415E\n"


def test_an_upload_is_read_as_its_options_say(client, eventually):
    options = {"column": ["narrative=1", "code=2"], "header_row": 0, "sample_percent": 100}
    job = client.post("/v1/reviews/upload", params=options, content=gzip.compress(CALLS.encode())).json()
    ended = eventually(lambda: (now := client.get(f"/v1/jobs/{job['id']}").json())["result"] and now)
    assert "Columns: narrative=1, code=2." in ended["result"]["notes"]
    items = client.get(f"/v1/reviews/{ended['result']['review']}/items").json()["items"]
    assert ["sample" in item["kinds"] for item in items] == [True, True]
    assert client.services.store.calls.count("sacramento") == 2


def test_a_malformed_option_is_refused_at_once(client):
    reply = client.post("/v1/reviews/upload", params={"column": "Remarks"}, content=CALLS)
    assert reply.is_client_error
    assert "ROLE=HEADER" in reply.text
