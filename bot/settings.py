"""Settings, from the environment or a .env file."""

import re
from typing import Self
from urllib.parse import urlsplit

from platformdirs import user_data_path
from pydantic import Field, SecretStr, ValidationError, field_validator, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

WEBHOOK_LISTEN = "127.0.0.1:8080"


class CannotRun(Exception):
    """Something that only the operator can put right. The message is one line, fit to show."""


class Settings(BaseSettings):
    model_config = SettingsConfigDict(
        env_prefix="BYAJ_",
        env_file=".env",
        env_file_encoding="utf-8-sig",
        env_ignore_empty=True,
        extra="ignore",
        str_strip_whitespace=True,
    )

    token: SecretStr | None = None
    api_url: str = "https://api.telegram.org"
    database_url: str = Field(default_factory=lambda: f"sqlite:///{user_data_path('byaj') / 'byaj.db'}", repr=False)
    send_rate: float = Field(default=30, ge=0, allow_inf_nan=False)
    webhook_url: str | None = None
    webhook_secret: SecretStr | None = None
    listen: str | None = None

    @field_validator("token")
    @classmethod
    def _is_token(cls, token: SecretStr | None) -> SecretStr | None:
        if token and not re.fullmatch(r"[\w:-]+", token.get_secret_value(), re.ASCII):
            raise ValueError("should be the token that @BotFather gave, such as 123456:ABC-def")
        return token

    @field_validator("webhook_secret")
    @classmethod
    def _is_secret(cls, secret: SecretStr | None) -> SecretStr | None:
        if secret and not re.fullmatch(r"[\w-]{1,256}", secret.get_secret_value(), re.ASCII):
            raise ValueError("should be up to 256 letters, digits, _ and -")
        return secret

    @field_validator("api_url", "webhook_url")
    @classmethod
    def _is_web_address(cls, url: str | None) -> str | None:
        if url and not (urlsplit(url).scheme in ("http", "https") and urlsplit(url).hostname):
            raise ValueError("should be an address starting with https:// or http://")
        return url

    @field_validator("database_url")
    @classmethod
    def _is_database(cls, url: str) -> str:
        if not re.match(r"sqlite:///.|postgres(ql)?(\+psycopg)?://", url):
            raise ValueError("should be sqlite:///FILE or postgresql://USER:PASSWORD@HOST/NAME")
        return url

    @field_validator("listen")
    @classmethod
    def _is_host_and_port(cls, listen: str | None) -> str | None:
        if listen and not ((parts := re.fullmatch(r".+:([0-9]{1,5})", listen)) and int(parts[1]) < 2**16):
            raise ValueError(f"should be host:port, such as {WEBHOOK_LISTEN}")
        return listen

    @model_validator(mode="after")
    def _webhook_has_secret(self) -> Self:
        if self.webhook_url and not self.webhook_secret:
            raise ValueError("BYAJ_WEBHOOK_URL needs BYAJ_WEBHOOK_SECRET, or anyone could post updates to the bot")
        return self

    @property
    def address(self) -> tuple[str, int] | None:
        """Where to serve HTTP, if anywhere."""
        if not (self.listen or self.webhook_url):
            return None
        host, _, port = (self.listen or WEBHOOK_LISTEN).rpartition(":")
        return host.strip("[]"), int(port)

    @property
    def secrets(self) -> list[str]:
        return [secret.get_secret_value() for secret in (self.token, self.webhook_secret) if secret]


def load_settings() -> Settings:
    try:
        return Settings()
    except ValidationError as error:
        # Pydantic's own message repeats the input, which may be the token.
        fault = error.errors()[0]
        name = "".join(f"BYAJ_{field} ".upper() for field in fault["loc"])
        raise CannotRun(name + fault["msg"].removeprefix("Value error, ").removeprefix("Input ")) from None
    except (OSError, UnicodeError):
        raise CannotRun("cannot read .env; it should be a UTF-8 text file") from None
