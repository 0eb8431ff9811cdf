VERSION: str

class Drawing:
    content: bytes
    summary: str
    warning: str | None

class Solved:
    def draw(self, ending: str, units: str) -> Drawing | None: ...

class Answer:
    json: str
    warnings: list[str]
    solved: Solved | None

def run(command: str, request: str) -> Answer: ...
def main(words: list[str]) -> int: ...
