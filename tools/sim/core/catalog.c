// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sizes and limits are from the controllers' datasheets. Times are those that
 * GxEPD2's headers record for the same glass, or else for the nearest one.
 */
#include "catalog.h"

#define MHZ	1000000

static const struct sim_controller ssd1608 = {
	"ssd1608", SIM_1608, 30, 320, 0x1f, 0x1ff, 4 * MHZ, 0x0f, 0xcd, 0x1a, 0x08
};

/* The datasheet's VCOM table ends at 9Bh, but every library sends A8h. */
static const struct sim_controller ssd1673 = {
	"ssd1673", SIM_1673, 19, 250, 0x1f, 0xff, 4 * MHZ, 0x0f, 0xcd, 0x06, 0x0b
};

static const struct sim_controller ssd1619a = {
	"ssd1619a", SIM_1619A, 50, 300, 0x3f, 0x1ff, 20 * MHZ, 0x08, 0x78, 0x2c, 0x0a
};

static const struct sim_controller ssd1675a = {
	"ssd1675a", SIM_1675A, 20, 296, 0x3f, 0x1ff, 20 * MHZ, 0x08, 0x78, 0x30, 0x0a
};

static const struct sim_controller ssd1677 = {
	"ssd1677", SIM_1677, 120, 680, 0x3ff, 0x3ff, 20 * MHZ, 0x08, 0xa0
};

static const struct sim_controller ssd1680 = {
	"ssd1680", SIM_1680, 22, 296, 0x3f, 0x1ff, 20 * MHZ, 0x08, 0x78
};

static const struct sim_controller ssd1681 = {
	"ssd1681", SIM_1681, 25, 200, 0x3f, 0x1ff, 20 * MHZ, 0x08, 0x78
};

static const struct sim_controller ssd1683 = {
	"ssd1683", SIM_1683, 50, 300, 0x3f, 0x1ff, 20 * MHZ, 0x08, 0x78
};

static const struct sim_model models[] = {
	{ "holitech,hink-e029a01", &ssd1608, 128, 296, { 72, 93 } },
	{ "holitech,hink-e0213a01", &ssd1673, 122, 250, { 73, 136 } },
	{ "holitech,hink-e042a03", &ssd1608, 400, 300, { 72, 93 }, .dual = true },
	{ "holitech,hink-e042a88", &ssd1683, 400, 300, { 82, 222, 22780 },
	  .red = true, .other_controller = &ssd1619a },
	{ "gooddisplay,gdeh0213b72", &ssd1675a, 122, 250, { 91, 173, 1950 } },
	{ "gooddisplay,gdey0154d67", &ssd1681, 200, 200, { 96, 141, 2510, 1907, 457 },
	  .fast_slots = SIM_FAST_100 },
	{ "gooddisplay,gdey0213b74", &ssd1680, 122, 250, { 95, 140, 3502, 1617, 456 },
	  .fast_slots = SIM_FAST_100 },
	{ "gooddisplay,gdey027t91", &ssd1680, 176, 264, { 96, 141, 6000, 1627, 459 },
	  .fast_slots = SIM_FAST_100 },
	{ "gooddisplay,gdey029t94", &ssd1680, 128, 296, { 96, 140, 3155, 1715, 362 },
	  .fast_slots = SIM_FAST_100, .first_source = 8 },
	{ "gooddisplay,gdey0213z98", &ssd1680, 122, 250, { 95, 140, 14589 }, .red = true },
	{ "gooddisplay,gdem029c90", &ssd1680, 128, 296, { 95, 140, 26130 },
	  .red = true, .first_source = 8 },
	{ "dke,depg0213bn", &ssd1680, 122, 250, { 95, 141, 4010 }, .first_source = 8 },
	{ "dke,depg0266bn", &ssd1680, 152, 296, { 95, 141, 3900 }, .first_source = 8 },
	{ "dke,depg0290bs", &ssd1680, 128, 296, { 95, 141, 3840 }, .first_source = 8 },
	{ "waveshare,epd2in13-v3", &ssd1680, 122, 250, { 95, 140, 3502 } },
	{ "waveshare,epd2in9-v2", &ssd1680, 128, 296, { 96, 140, 3155 }, .first_source = 8 },
	{ "gooddisplay,gdey042t81", &ssd1683, 400, 300, { 96, 268, 3175, 1140, 358 },
	  .fast_slots = SIM_FAST_90 | SIM_FAST_110 },
	{ "gooddisplay,gdey042z98", &ssd1683, 400, 300, { 82, 222, 22780, 10808 },
	  .red = true, .fast_slots = SIM_FAST_90 },
	{ "gooddisplay,gdeq0426t82", &ssd1677, 800, 480, { 84, 139, 3500, 1567, 500 },
	  .fast_slots = SIM_FAST_90, .gate_order = 0x02, .bottom_up = true },
};

const struct sim_model *sim_find_model(const char *compatible)
{
	for (size_t i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].compatible, compatible))
			return &models[i];
	return NULL;
}
