"""The misclosures of a file's loops, and of its lines from one benchmark to another."""

from __future__ import annotations

import numpy as np

from ...common.language import tr
from ...model.levelling_loops import find_loops, is_blunder
from ..field_tables import FieldTables, Row


def report_loops(rows: list[Row], known: dict[str, float], tables: FieldTables) -> None:
    """Each loop is reported at the row that closes it, and in the direction of that row."""
    names = [point["id"] for point in tables.control]
    names += [row[end] for row in rows for end in ("station", "target")]
    number = {name: index for index, name in enumerate(dict.fromkeys(names))}
    runs = [(number[row["station"]], number[row["target"]]) for row in rows]
    sums = find_loops(runs, sorted(number[name] for name in known), tables.monitor).sums
    # Along a route, the known heights cancel, except for those at the ends of a line.
    rises = [row["dh"] + known.get(row["station"], 0) - known.get(row["target"], 0) for row in rows]
    misclosures, lengths = sums @ np.array(rises), abs(sums) @ np.array([r["length"] for r in rows])
    large = is_blunder(misclosures, lengths)
    by_loop = sums.tolil()
    closing = [max(zip(*terms)) for terms in zip(by_loop.rows, by_loop.data)]

    def sentence(loop: int) -> str:
        row, factor = closing[loop]
        text = tr(
            "The levelling closes on {point} with {misclosure} mm in {length} m.",
            point=rows[row]["target"],
            misclosure=f"{1000 * misclosures[loop] * np.sign(factor):+.2f}",
            length=f"{lengths[loop]:.0f}",
        )
        return f"{text} {advice}" if large[loop] else text

    advice = tr("That is a blunder's size. Check the readings, the names and the typed heights.")
    for code, chosen in (("level-misclosure", ~large), ("level-misclosure-large", large)):
        if loops := sorted(np.flatnonzero(chosen).tolist(), key=closing.__getitem__):
            places, sizes = [rows[closing[loop][0]] for loop in loops], np.abs(misclosures[loops])
            worst = sentence(loops[sizes.argmax()])
            more = tr("This is the largest of {count} misclosures.", count=len(loops))
            tables.monitor.tell(
                code,
                worst if len(loops) == 1 else f"{worst} {more}",
                keys=[row["key"] for row in places],
                points=[row["target"] for row in places],
                lines=[row["line"] for row in places],
                messages=map(sentence, loops),
                effects=sizes,
            )
