"""A drawing as its strokes, so that it stays editable and prints sharply."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, model_validator

from app.fields.values import printable

Coordinate = Annotated[float, Field(ge=-10_000, le=10_000)]
_FEWEST_POINTS = {"pen": 1, "line": 2, "rect": 2, "outline": 3, "dimension": 2, "text": 1, "north": 2}


class Shape(BaseModel):
    """`pen` and `outline` run through all their points; `text` stands at one; the rest span two."""

    model_config = ConfigDict(extra="forbid")

    type: Literal["pen", "line", "rect", "outline", "dimension", "text", "north"]
    points: list[tuple[Coordinate, Coordinate]] = Field(max_length=20_000)
    text: Annotated[str, Field(max_length=100), AfterValidator(printable)] = ""

    @model_validator(mode="after")
    def has_its_points(self) -> "Shape":
        if len(self.points) < _FEWEST_POINTS[self.type]:
            raise ValueError("too few points")
        return self


class Sketch(BaseModel):
    """Coordinates run right and down on a sheet of `width` by `height`, whatever the screen."""

    model_config = ConfigDict(extra="forbid")

    version: Literal[1] = 1
    width: int = Field(ge=1, le=10_000)
    height: int = Field(ge=1, le=10_000)
    shapes: list[Shape] = Field(max_length=5000)
