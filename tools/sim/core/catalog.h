/* SPDX-License-Identifier: GPL-2.0-only */
/* What tells one controller, and one panel, from another. */
#ifndef SIM_CATALOG_H
#define SIM_CATALOG_H

#include "env.h"

/* One bit each, so that a rule can name a set of controllers */
enum sim_chip_id {
	SIM_1608	= BIT(0),
	SIM_1673	= BIT(1),
	SIM_1619A	= BIT(2),
	SIM_1675A	= BIT(3),
	SIM_1677	= BIT(4),
	SIM_1680	= BIT(5),
	SIM_1681	= BIT(6),
	SIM_1683	= BIT(7),

	SIM_GEN1	= SIM_1608 | SIM_1673,
	SIM_EARLY_GEN2	= SIM_1619A | SIM_1675A,
	SIM_168X	= SIM_1680 | SIM_1681 | SIM_1683,
	SIM_LATE_GEN2	= SIM_1677 | SIM_168X,
	SIM_GEN2	= SIM_EARLY_GEN2 | SIM_LATE_GEN2,
	SIM_ALL		= SIM_GEN1 | SIM_GEN2,
};

struct sim_controller {
	const char *name;
	enum sim_chip_id id;
	u16 columns;		/* of RAM, in bytes */
	u16 gates;
	u16 x_mask, y_mask;	/* the width of the addresses */
	u32 write_hz;
	u8 vcom_low, vcom_high;
	u8 dummy_lines;		/* 3Ah and 3Bh after a reset */
	u8 line_width;
};

/* The temperatures under which makers file a fast waveform */
enum sim_fast_slot {
	SIM_FAST_90	= BIT(0),
	SIM_FAST_100	= BIT(1),
	SIM_FAST_110	= BIT(2),
};

struct sim_times {
	u16 power_on, power_off;
	/* OTP waveforms, or 0 for none. Full and fast were measured with both power stages. */
	u16 full, fast, partial;
};

struct sim_model {
	const char *compatible;
	const struct sim_controller *controller;
	u16 width, height;
	struct sim_times ms;
	u8 fast_slots;
	u8 first_source;
	u8 gate_order;		/* the GD and SM bits of 01h that suit the glass */
	bool bottom_up;
	bool red;
	bool dual;
	const struct sim_controller *other_controller;
};

const struct sim_model *sim_find_model(const char *compatible);

#endif
