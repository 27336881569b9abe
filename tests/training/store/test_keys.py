import pytest
from sqlalchemy import select

from callcode.rules.errors import InputError, NotFoundError
from callcode.training.store.errors import ConflictError, ForbiddenError
from callcode.training.store.keys import ROLES
from callcode.training.store.schema import api_keys


def test_a_key_works_until_revoked_and_is_never_stored(store):
    secret = store.keys.create("desk 1", "reviewer")
    assert [store.keys.verify(secret).allows(role) for role in ROLES] == [True, True, False]
    assert store.keys.verify(secret[:-1]) is None
    with store.database.read() as connection:
        assert secret[3:] not in str(connection.execute(select(api_keys)).all())
    store.keys.revoke("desk 1")
    store.keys.create("desk 1", "admin")
    assert store.keys.verify(secret) is None
    assert [key.revoked_at is None for key in store.keys.all()] == [False, True]


def test_two_supervisors_cannot_revoke_each_other(store):
    first, second = (store.keys.verify(store.keys.create(name, "admin")) for name in ("first", "second"))
    store.keys.revoke_as(first, "second")
    with pytest.raises(ForbiddenError):
        store.keys.revoke_as(second, "first")
    assert [key.name for key in store.keys.all() if not key.revoked_at] == ["first"]


def test_refusals(store):
    store.keys.create("desk", "admin")
    for name, role, error in [
        ("desk", "admin", ConflictError),
        ("x", "root", InputError),
        ("", "admin", InputError),
    ]:
        with pytest.raises(error):
            store.keys.create(name, role)
    with pytest.raises(NotFoundError):
        store.keys.revoke("absent")
