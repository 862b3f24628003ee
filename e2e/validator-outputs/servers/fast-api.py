import json

from fastapi import FastAPI, HTTPException
from fastapi.testclient import TestClient
from pydantic import BaseModel, Field


class Line(BaseModel):
    qty: int = Field(ge=1)


class Order(BaseModel):
    name: str = Field(min_length=3)
    lines: list[Line] = []


app = FastAPI()


@app.post("/")
def add(order: Order, page: int = 1):
    if order.name == "Echo":
        raise HTTPException(409, {"message": "Orders are closed", "name": order.name})
    raise HTTPException(409, "Orders are closed")


post = TestClient(app).post
answers = {
    "nested": post("/", json={"name": "Al", "lines": [{"qty": 1}, {"qty": 0}]}),
    "missing": post("/", json={"lines": [{"qty": 1}, {}]}),
    "query": post("/?page=x", json={"name": "Ada"}),
    "raised": post("/", json={"name": "Ada"}),
    "raised with a value": post("/", json={"name": "Echo"}),
}
print(json.dumps({name: answer.json() for name, answer in answers.items()}, indent=2))
