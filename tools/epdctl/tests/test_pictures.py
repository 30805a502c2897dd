# SPDX-License-Identifier: GPL-2.0-only
"""What "show" and "card" make of a picture, through --output."""

import io
import struct
import zlib

import numpy as np
import png
import pytest
from PIL import Image, ImageOps

from tool import Exit, refusal, report, run

MONO, COLOUR = "gdey0213b74", "gdey0213z98"
WIDTH, HEIGHT = 122, 250
BLACK, WHITE, RED = range(3)
PALETTE = np.array([(0, 0, 0), (255, 255, 255), (255, 0, 0)], np.uint8)


def draw(*arguments, **options):
    """The inks of the result, which must have no other colour."""
    result = run(*arguments, "--output", "-", **options)
    assert not result.stderr
    pixels = np.array(Image.open(io.BytesIO(result.stdout)))
    inks = np.where(pixels[..., 1], WHITE, np.where(pixels[..., 0], RED, BLACK))
    assert (PALETTE[inks] == pixels).all()
    return inks


def show(content, *options, panel=MONO):
    return draw("show", "--panel", panel, *options, input=content)


def refuse(content, tmp_path):
    target = tmp_path / "out.png"
    message = refusal(Exit.BAD_FILE, "show", "-p", MONO, "-o", target, input=content)
    assert not target.exists()
    return message


def noise(inks=2, width=WIDTH, height=HEIGHT):
    return np.random.default_rng(1).integers(0, inks, (height, width))


def encode(pixels, form="PNG", mode="RGB", **options):
    stream = io.BytesIO()
    picture = Image.fromarray(np.ascontiguousarray(pixels, np.uint8))
    picture.convert(mode, dither=Image.Dither.NONE).save(stream, form, **options)
    return stream.getvalue()


def plain(colour, width=WIDTH, height=HEIGHT):
    return np.full((height, width, len(colour)), colour)


def raw_png(samples, **options):
    stream = io.BytesIO()
    png.Writer(WIDTH, HEIGHT, **options).write(stream, samples.reshape(HEIGHT, -1).tolist())
    return stream.getvalue()


@pytest.mark.parametrize("interlace", [False, True])
@pytest.mark.parametrize("kind, depth", [
    *(("grey", depth) for depth in (1, 2, 4, 8, 16)),
    *(("palette", depth) for depth in (1, 2, 4, 8)),
    *((kind, depth) for kind in ("grey-alpha", "rgb", "rgb-alpha") for depth in (8, 16)),
])
def test_every_png_type_arrives_bit_for_bit(kind, depth, interlace):
    grey, top = kind.startswith("grey"), (1 << depth) - 1
    count = 2 if grey or depth == 1 else 3
    inks = noise(count)
    samples = inks[..., None] * top if grey else PALETTE[inks].astype(int) // 255 * top
    options = {"greyscale": grey, "alpha": kind.endswith("alpha")}
    if kind == "palette":
        samples, options["palette"] = inks, [tuple(colour) for colour in PALETTE[:count]]
    if options["alpha"]:
        # White is stored as transparent black.
        alpha = (inks != WHITE)[..., None]
        samples = np.concatenate([samples * alpha, alpha * top], axis=2)
    content = raw_png(samples, bitdepth=depth, interlace=interlace, **options)
    assert (show(content, panel=COLOUR) == inks).all()


@pytest.mark.parametrize("options", [
    {"greyscale": False, "palette": [(0, 0, 0, 255), (0, 0, 0, 0)]},
    {"greyscale": True, "transparent": 1},
], ids=["palette", "key"])
def test_transparent_colour_is_white(options):
    assert (show(raw_png(noise(), bitdepth=8, **options)) == noise()).all()


def pnm(magic, top, samples, end="\n"):
    header = f"{magic}\n# a remark\n{WIDTH} {HEIGHT}\n{top}\n".encode()
    if magic in ("P5", "P6"):
        return header + samples.astype(">u2" if top > 255 else "u1").tobytes()
    return header + (" ".join(map(str, samples.flat)) + end).encode()


def bmp(bits, compression, table, data, height=HEIGHT, width=WIDTH):
    start = 54 + len(table)
    colours = len(table) // 4 if bits <= 8 else 0
    return (struct.pack("<2sI4xIIiiHHII8xI4x", b"BM", start + len(data), start, 40, width, height,
                        1, bits, compression, len(data), colours) + table + data)


def rle_bmp(inks):
    rows = (b"".join(bytes((1, ink)) for ink in row) for row in inks[::-1])
    return bmp(8, 1, b"\0\0\0\0\xff\xff\xff\0", b"\0\0".join(rows) + b"\0\1")


FORMATS = {
    "bmp-1": lambda inks: encode(PALETTE[inks], "BMP", "1"),
    "bmp-8": lambda inks: encode(PALETTE[inks], "BMP", "L"),
    "bmp-24": lambda inks: encode(PALETTE[inks], "BMP"),
    "bmp-32": lambda inks: encode(PALETTE[inks], "BMP", "RGBA"),
    "bmp-xrgb": lambda inks: bmp(32, 0, b"", (inks[::-1] * 0xFFFFFF).astype("<u4").tobytes()),
    "bmp-16-top-down": lambda inks: bmp(16, 0, b"", (inks * 0x7FFF).astype("<u2").tobytes(),
                                        -HEIGHT),
    "bmp-rle": rle_bmp,
    "pbm": lambda inks: encode(PALETTE[inks], "PPM", "1"),
    "pgm": lambda inks: pnm("P5", 255, inks * 255),
    "pgm-4-bit": lambda inks: pnm("P5", 15, inks * 15),
    "pgm-16-bit": lambda inks: pnm("P5", 65535, inks * 65535),
    "ppm": lambda inks: pnm("P6", 255, PALETTE[inks]),
    "ppm-16-bit": lambda inks: pnm("P6", 65535, PALETTE[inks].astype(int) * 257),
    "pbm-text": lambda inks: pnm("P1", "", 1 - inks),
    "pgm-text": lambda inks: pnm("P2", 1000, inks * 1000),
    "pgm-text-no-newline": lambda inks: pnm("P2", 255, inks * 255, end=""),
    "ppm-text": lambda inks: pnm("P3", 255, PALETTE[inks]),
    "png": lambda inks: encode(PALETTE[inks]),
}

JPEGS = {
    "jpeg": {}, "jpeg-progressive": {"progressive": True},
    "jpeg-grey": {"mode": "L"}, "jpeg-cmyk": {"mode": "CMYK"},
}


def jpeg(inks, **options):
    return encode(PALETTE[inks], "JPEG", quality=100, **options)


@pytest.mark.parametrize("form", FORMATS)
def test_other_formats_arrive_bit_for_bit(form):
    assert (show(FORMATS[form](noise())) == noise()).all()


@pytest.mark.parametrize("form", JPEGS)
def test_jpeg(form):
    assert (show(jpeg(noise(), **JPEGS[form]), "--no-dither") == noise()).all()


@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_orientation(orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    content = jpeg(noise().T if orientation > 4 else noise(), exif=exif)
    upright = np.array(ImageOps.exif_transpose(Image.open(io.BytesIO(content))))[..., 1] > 127
    assert (show(content, "--no-dither") == upright).all()


@pytest.mark.parametrize("padding", [b"UVC" * 4, bytes(999)], ids=["short", "zeroes"])
def test_padded_jpeg_is_not_damaged(padding):
    content = jpeg(noise())
    assert (show(content[:-2] + padding + content[-2:], "--no-dither") == noise()).all()


def test_large_jpeg_keeps_its_detail():
    inks = noise(2, WIDTH // 2, HEIGHT // 2).repeat(2, 0).repeat(2, 1)
    content = jpeg(inks.repeat(18, 0).repeat(18, 1), mode="L")
    assert (show(content, "--no-dither") == inks).all()


def test_content_decides_not_the_name(tmp_path):
    path = tmp_path / "picture.jpg"
    path.write_bytes(FORMATS["png"](noise()))
    assert (draw("show", "-p", MONO, path) == noise()).all()


@pytest.mark.parametrize("angle, turns", [(90, 1), (180, 2), (270, 3), (-90, 3), ("auto", 1)])
def test_rotation_is_clockwise(angle, turns):
    content = encode(PALETTE[np.rot90(noise(), turns)])
    assert (show(content, f"--rotate={angle}") == noise()).all()


def test_fit_centres_on_white():
    wanted = np.full((HEIGHT, WIDTH), WHITE)
    wanted[64:186] = BLACK
    for side in (1, 61, 999):
        assert (show(encode(plain((0, 0, 0), side, side))) == wanted).all()


def test_fill_cuts_both_sides():
    wide = noise(2, WIDTH + 40, HEIGHT)
    content = encode(PALETTE[wide.repeat(2, 0).repeat(2, 1)])
    assert (show(content, "--fill") == wide[:, 20:-20]).all()


def test_centre_does_not_scale():
    inks = noise(2, WIDTH + 20, 50)
    wanted = np.full((HEIGHT, WIDTH), WHITE)
    wanted[100:150] = inks[:, 10:-10]
    assert (show(encode(PALETTE[inks]), "--centre") == wanted).all()


@pytest.mark.parametrize("size", [(1, 30000), (30000, 1)])
def test_thin_pictures(size):
    content = encode(plain((0, 0, 0), *size))
    assert (show(content, "--fill") == BLACK).all()
    assert (show(content) == BLACK).sum() in (WIDTH, HEIGHT)


@pytest.mark.parametrize("colour, panel, white, red", [
    ((64, 64, 64), MONO, 0.051, 0), ((128, 128, 128), MONO, 0.216, 0),
    ((188, 188, 188), MONO, 0.503, 0), ((255, 0, 0), MONO, 0.213, 0),
    ((0, 0, 0, 127), MONO, 0.216, 0), ((128, 128, 128), COLOUR, 0.216, 0),
    ((255, 188, 188), COLOUR, 0.503, 0.497), ((188, 0, 0), COLOUR, 0, 0.503),
    ((0, 255, 0), COLOUR, 0.715, 0),
])
def test_diffusion_keeps_linear_light(colour, panel, white, red):
    inks = show(encode(plain(colour), mode="RGBA"), panel=panel)
    assert (inks == WHITE).mean() == pytest.approx(white, abs=0.005)
    assert (inks == RED).mean() == pytest.approx(red, abs=0.005 if red else 0)


def test_scaling_keeps_linear_light():
    chequers = np.indices((2 * HEIGHT, 2 * WIDTH)).sum(0) % 2
    assert show(encode(PALETTE[chequers])).mean() == pytest.approx(0.5, abs=0.005)


def test_pure_pixels_stay_among_others():
    pixels = np.random.default_rng(2).integers(0, 256, (HEIGHT, WIDTH, 3))
    pixels[::2] = PALETTE[noise(3)][::2]
    assert (show(encode(pixels), panel=COLOUR)[::2] == noise(3)[::2]).all()


@pytest.mark.parametrize("colour, ink", [
    ((127, 127, 127), BLACK), ((128, 128, 128), WHITE), ((200, 40, 40), RED),
])
def test_no_dither(colour, ink):
    assert (show(encode(plain(colour)), "--no-dither", panel=COLOUR) == ink).all()


@pytest.mark.parametrize("form", [*FORMATS, *JPEGS])
def test_cut_short(form, tmp_path):
    content = FORMATS[form](noise()) if form in FORMATS else jpeg(noise(), **JPEGS[form])
    for length in (20, len(content) // 2, len(content) - 8):
        assert "is damaged" in refuse(content[:length], tmp_path)


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def grey_png(width, height, rows):
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIB4x", width, height, 8))
            + chunk(b"IDAT", rows) + chunk(b"IEND", b""))


def without(content, start, end):
    return content[:start] + content[end:]


ROWS = zlib.compress(bytes((WIDTH + 1) * HEIGHT))
DAMAGED = {
    "png-checksum": lambda: grey_png(WIDTH, HEIGHT, ROWS).replace(ROWS, ROWS[:-1] + b"?"),
    "png-few-rows": lambda: grey_png(WIDTH, HEIGHT + 1, ROWS),
    "png-half-stream": lambda: grey_png(WIDTH, HEIGHT, ROWS[:30]),
    "png-no-stream": lambda: grey_png(WIDTH, HEIGHT, b"not deflate"),
    "png-no-size": lambda: grey_png(0, 0, b""),
    "jpeg-gap": lambda: without(jpeg(noise()), 2000, 9000),
}


@pytest.mark.parametrize("form", DAMAGED)
def test_damage_inside(form, tmp_path):
    assert "is damaged" in refuse(DAMAGED[form](), tmp_path)


def test_oversized_is_refused_by_its_header(tmp_path):
    huge_jpeg = bytearray(jpeg(noise()))
    struct.pack_into(">HH", huge_jpeg, huge_jpeg.index(b"\xff\xc0") + 5, 10001, 10000)
    for content in (grey_png(10000, 10001, zlib.compress(b"\0")), bytes(huge_jpeg),
                    b"P5 10000 10001 255 " + bytes(9), bmp(24, 0, b"", bytes(9), 10001, 10000)):
        assert "10000 x 10001 pixels, which is over the limit of 100" in refuse(content, tmp_path)


def test_not_a_picture(tmp_path):
    assert "is not a PNG, JPEG, BMP or PNM" in refuse(b"<html>", tmp_path)
    assert "standard input is empty" in refuse(b"", tmp_path)
    for path, cause in ((tmp_path / "absent", "No such file"), (tmp_path, "Is a directory")):
        assert cause in refusal(Exit.BAD_FILE, "show", "-p", MONO, "-o", "-", path)


@pytest.mark.parametrize("turns", [0, 1])
def test_card_on_every_panel(turns):
    for panel in report("panels"):
        card = draw("card", "-p", panel["name"], "--rotate", 90 * turns)
        assert card.shape == (panel["height"], panel["width"])
        assert (card == RED).any() == panel["red"]
        side = max(13, min(card.shape) // 13)
        corners = set()
        for turned in (np.rot90(card, i) for i in range(4)):
            assert (turned[0] == BLACK).all() and (turned[1, 1:-1] == WHITE).all()
            corners.add(tuple(sorted((turned[1:side, 1:side] == BLACK).sum(0))))
        assert len(corners) == 4, panel["name"]
