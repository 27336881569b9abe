import pytest

from callcode.training.exports.reader import open_export


@pytest.fixture
def read(tmp_path):
    def opened(content, **options):
        path = tmp_path / "upload"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return open_export(path, **options)

    return opened
