// SPDX-License-Identifier: GPL-2.0-only
/* The ink: moves each pixel by the row of the waveform that its RAM bits select. */
#include "internal.h"

/* Ink this close to an end passes for that colour. */
#define INK_TOLERANCE		1

/* Command 3Ch */
#define BORDER_FIXED		BIT(6)
#define BORDER_UNDRIVEN		BIT(7)	/* second generation */
#define BORDER_RED		BIT(2)	/* SSD1680 and SSD1681 */
#define BORDER_LEVEL_VSH	1
#define BORDER_LEVEL_VSL	2

/* How command 21h lets a plane be seen: (byte & keep) ^ flip */
struct view {
	u8 keep, flip;
};

/* Eight pixels, black or white as the bits of @byte say */
static u32 saturated(u8 byte)
{
	u32 ink = byte;

	ink = (ink | ink << 12) & 0x000f000f;
	ink = (ink | ink << 6) & 0x03030303;
	ink = (ink | ink << 3) & 0x11111111;
	return ink * SIM_INK_WHITE;
}

/* Diagonal stripes, which no test takes for its own picture */
void sim_init_glass(struct sim_panel *p)
{
	int stride = sim_stride(p);

	for (int i = 0; i < stride * p->model->height; i++)
		p->ink[i] = saturated(0x0f0f >> (i / stride % 8));
	p->border_ink = SIM_INK_WHITE / 2;
}

static struct view make_view(bool bypass, bool constant, bool invert)
{
	return (struct view) { bypass ? 0x00 : 0xff, (bypass ? constant : invert) ? 0xff : 0x00 };
}

static struct view plane_view(const struct sim_panel *p, u8 options, bool old)
{
	if (sim_is(p, SIM_1608))
		return make_view(old && (options & BIT(7)), options & BIT(4), false);
	if (sim_is(p, SIM_1673))
		return make_view(options & BIT(6 + old), options & BIT(4 + old),
				 options & BIT(2 + old));
	return make_view(options & BIT(2 + 4 * old), false, options & BIT(3 + 4 * old));
}

static u32 move_ink(const struct sim_wave *wave, u32 ink, u8 old, u8 new)
{
	u32 moved = 0;

	for (int bit = 0; bit < 8; bit++) {
		int index = (old >> bit & 1) << 1 | (new >> bit & 1);

		moved |= (u32)wave->ink[index][ink >> 4 * bit & 15] << 4 * bit;
	}
	return moved;
}

static void add_wear(struct sim_panel *p, int row, int column, u8 changed)
{
	for (int x = 8 * column; x < 8 * column + 8 && x < p->model->width; x++) {
		u16 *wear = &p->wear[row * p->model->width + x];

		if ((changed & BIT(7 - x % 8)) && *wear < 0xffff && ++*wear > p->most_wear)
			p->most_wear = *wear;
	}
}

static void drive_row(struct sim_panel *p, unsigned int index, int row, int ram_row,
		      const signed char *ram_columns)
{
	const struct sim_chip *chip = &p->chips[index];
	const struct sim_wave *wave = &chip->wave;
	const u8 *new_row = &chip->ram[chip->front][ram_row * p->controller->columns];
	const u8 *old_row = &chip->ram[!chip->front][ram_row * p->controller->columns];
	struct view new_view = plane_view(p, chip->reg.ram_options, false);
	struct view old_view = plane_view(p, chip->reg.ram_options, true);
	bool rests = !wave->ink[0][0] && wave->ink[3][SIM_INK_WHITE] == SIM_INK_WHITE;
	int columns = sim_chip_columns(p);
	u32 *ink = &p->ink[row * sim_stride(p) + index * columns];

	for (int i = 0; i < columns; i++) {
		u8 old, new;

		if (ram_columns[i] < 0)
			continue;
		old = (old_row[ram_columns[i]] & old_view.keep) ^ old_view.flip;
		new = (new_row[ram_columns[i]] & new_view.keep) ^ new_view.flip;

		/* Nearly every byte of a partial refresh ends here. */
		if (old == new && rests && ink[i] == saturated(new))
			continue;

		ink[i] = move_ink(wave, ink[i], old, new);
		if (old != new && p->refresh.kind == SIM_PARTIAL)
			add_wear(p, row, index * columns + i, old ^ new);
	}
}

/* The part of the glass that belongs to the chip of that @index */
void sim_drive_glass(struct sim_panel *p, unsigned int index)
{
	const struct sim_chip *chip = &p->chips[index];
	signed char ram_columns[800 / 8];

	for (int i = 0; i < sim_chip_columns(p); i++)
		ram_columns[i] = sim_ram_column(p, chip, i);

	for (int row = 0; row < p->model->height; row++) {
		int ram_row = sim_ram_row(p, chip, row);

		if (ram_row >= 0)
			drive_row(p, index, row, ram_row, ram_columns);
	}

	if (p->refresh.kind != SIM_PARTIAL && p->most_wear) {
		memset(p->wear, 0, sizeof(*p->wear) * p->model->width * p->model->height);
		p->most_wear = 0;
	}
	if (p->most_wear > p->count.worst_wear)
		p->count.worst_wear = p->most_wear;
}

/* A refresh was cut short: whatever it was driving is left halfway. */
void sim_smear_glass(struct sim_panel *p)
{
	for (unsigned int index = 0; index < p->chip_count; index++) {
		struct sim_wave *wave = &p->chips[index].wave;

		for (int i = 0; i < SIM_INDEXES; i++)
			if (p->refresh.kind != SIM_PARTIAL || i == 1 || i == 2)
				memset(wave->ink[i], SIM_INK_WHITE / 2, SIM_INKS);
		sim_drive_glass(p, index);
	}
	sim_drive_border(p);
}

void sim_drive_border(struct sim_panel *p)
{
	const struct sim_chip *chip = &p->chips[0];
	u8 border = chip->reg.border;
	u8 level = border >> 4 & 3;
	u8 ink = chip->wave.ink[border & 3][p->border_ink];

	if (sim_is(p, SIM_GEN2) && (border & BORDER_UNDRIVEN))
		return;

	if (!(border & BORDER_FIXED)) {
		if (ink != SIM_INK_RED || !sim_is(p, SIM_1680 | SIM_1681) || (border & BORDER_RED))
			p->border_ink = ink;
	} else if (level == BORDER_LEVEL_VSH || level == BORDER_LEVEL_VSL) {
		p->border_ink = level == BORDER_LEVEL_VSL ? SIM_INK_WHITE : 0;
	}
}

enum sim_colour sim_ink_colour(u8 ink)
{
	if (ink == SIM_INK_RED)
		return SIM_RED;
	if (ink <= INK_TOLERANCE)
		return SIM_BLACK;
	return ink >= SIM_INK_WHITE - INK_TOLERANCE ? SIM_WHITE : SIM_GREY;
}

enum sim_colour sim_pixel(const struct sim_panel *p, unsigned int x, unsigned int y)
{
	return sim_ink_colour(p->ink[y * sim_stride(p) + x / 8] >> 4 * (7 - x % 8) & 15);
}

void sim_report_glass(struct sim_panel *p, struct sim_text *text)
{
	sim_print(text, "P5\n%u %u\n%u\n", p->model->width, p->model->height, SIM_GREY);
	for (unsigned int y = 0; y < p->model->height; y++)
		for (unsigned int x = 0; x < p->model->width; x++)
			text->buffer[text->length++] = sim_pixel(p, x, y);
}
