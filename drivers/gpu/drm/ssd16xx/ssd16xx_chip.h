/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Command sequences. The caller has the chip to itself, runs any number of
 * them, and learns how they went from ssd16xx_chip_finish().
 */

#ifndef SSD16XX_CHIP_H
#define SSD16XX_CHIP_H

#include <linux/atomic.h>
#include <linux/types.h>

#include "ssd16xx_board.h"
#include "ssd16xx_bus.h"
#include "ssd16xx_frame.h"

enum ssd16xx_border {
	SSD16XX_BORDER_WHITE,
	SSD16XX_BORDER_BLACK,
	SSD16XX_BORDER_RED,
	SSD16XX_NUM_BORDERS
};

/**
 * struct ssd16xx_update - one refresh
 * @kind: its waveform
 * @frame: what to show
 * @glass: what is shown now; used only with @changes
 * @changes: where the two differ, or NULL to send everything
 * @border: the colour of the border
 */
struct ssd16xx_update {
	enum ssd16xx_refresh_kind kind;
	const struct ssd16xx_frame *frame;
	const struct ssd16xx_frame *glass;
	const struct ssd16xx_changes *changes;
	enum ssd16xx_border border;
};

struct ssd16xx_chip;

/**
 * struct ssd16xx_generation_ops - what the two generations do differently
 * @nop: the command that does nothing
 * @can_write_old: the old picture can be put back into RAM without a refresh
 * @set_mode: write the registers, other than the waveform's, for a kind of refresh
 * @load: put the picture into RAM before the refresh
 * @settle: make every bank hold the new picture after it
 */
struct ssd16xx_generation_ops {
	u8 nop;
	bool can_write_old;
	void (*set_mode)(struct ssd16xx_chip *chip, const struct ssd16xx_update *update);
	void (*load)(struct ssd16xx_chip *chip, const struct ssd16xx_update *update);
	void (*settle)(struct ssd16xx_chip *chip, const struct ssd16xx_update *update);
};

extern const struct ssd16xx_generation_ops ssd16xx_gen1_ops, ssd16xx_gen2_ops;

/**
 * struct ssd16xx_chip - the controller, and what it is known to hold
 * @bus: its wires
 * @board: the device tree's word on it
 * @panel: the board's panel
 * @model: the panel's model
 * @ops: the model's generation
 * @vcom: the code that overrides the waveform's VCOM, or 0
 * @millicelsius: the temperature to choose waveforms by, or SSD16XX_TEMPERATURE_UNKNOWN
 * @proved: commands are known to arrive as commands, and data as data
 * @awake: it has been reset, and has not slept or failed since
 * @powered: high voltage is on
 * @ram_valid: its RAM holds what the glass shows
 * @was_slow: the last refresh took longer than black/white glass should
 * @in_partial_mode: its registers are set for a partial refresh
 * @lut: the host's table that it holds, or NULL
 * @wakeups: a counter
 */
struct ssd16xx_chip {
	struct ssd16xx_bus bus;
	const struct ssd16xx_board *board;
	const struct ssd16xx_panel *panel;
	const struct ssd16xx_model *model;
	const struct ssd16xx_generation_ops *ops;
	u8 vcom;
	int millicelsius;
	bool proved;
	bool awake;
	bool powered;
	bool ram_valid;
	bool was_slow;
	bool in_partial_mode;
	const u8 *lut;
	atomic64_t wakeups;
};

/* The deadline for every step that does not drive the glass. */
#define SSD16XX_STEP_TIMEOUT_MS	1000

/* ssd16xx_chip.c */
int ssd16xx_chip_init(struct ssd16xx_chip *chip, struct spi_device *spi,
		      const struct ssd16xx_board *board);
void ssd16xx_chip_send(struct ssd16xx_chip *chip, const struct ssd16xx_command *commands);
void ssd16xx_chip_prepare(struct ssd16xx_chip *chip);
bool ssd16xx_chip_can_partial(const struct ssd16xx_chip *chip);
void ssd16xx_chip_refresh(struct ssd16xx_chip *chip, const struct ssd16xx_update *update);
void ssd16xx_chip_set_vcom(struct ssd16xx_chip *chip, u8 code);

/* ssd16xx_power.c */
void ssd16xx_chip_wait(struct ssd16xx_chip *chip, unsigned int timeout_ms);
void ssd16xx_chip_run(struct ssd16xx_chip *chip, u8 stages);
void ssd16xx_chip_run_load(struct ssd16xx_chip *chip, u8 stages);
void ssd16xx_chip_wake(struct ssd16xx_chip *chip);
void ssd16xx_chip_restart(struct ssd16xx_chip *chip);
void ssd16xx_chip_power_off(struct ssd16xx_chip *chip);
void ssd16xx_chip_sleep(struct ssd16xx_chip *chip);
int ssd16xx_chip_finish(struct ssd16xx_chip *chip, char fault[SSD16XX_FAULT_SIZE]);

/* ssd16xx_lut.c */
bool ssd16xx_lut_has_partial(const struct ssd16xx_chip *chip);
u8 ssd16xx_lut_from_otp(struct ssd16xx_chip *chip, enum ssd16xx_refresh_kind kind);
u8 ssd16xx_lut_select(struct ssd16xx_chip *chip, enum ssd16xx_refresh_kind kind);

/* ssd16xx_ram.c */
void ssd16xx_ram_seek(struct ssd16xx_chip *chip, const struct drm_rect *window);
void ssd16xx_ram_write(struct ssd16xx_chip *chip, u8 opcode, const struct ssd16xx_frame *frame,
		       enum ssd16xx_plane plane, const struct ssd16xx_changes *changes);
void ssd16xx_ram_restore_window(struct ssd16xx_chip *chip);

#endif
