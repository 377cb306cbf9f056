import json

import cv2
import pytest

from grader.cli import main
from support.boxes import Box


def test_reads_in_order_and_goes_on_past_a_bad_file(tmp_path, capsys):
    paths = [tmp_path / name for name in ("a.png", "broken.png", "b.jpg")]
    cv2.imwrite(str(paths[0]), Box().write("480 N").crop().image)
    paths[1].write_text("no picture", encoding="utf-8")
    cv2.imwrite(str(paths[2]), Box().write("36 mm").crop().image)
    with pytest.raises(SystemExit) as stop:
        main(["read", *map(str, paths), "--json"])
    out, err = capsys.readouterr()
    readings = json.loads(out)
    assert [reading["text"] for reading in readings] == ["480 N", "", "36 mm"]
    assert readings[1]["confidence"] == 0 < readings[0]["confidence"]
    assert stop.value.code == 2
    assert "broken.png" in err
