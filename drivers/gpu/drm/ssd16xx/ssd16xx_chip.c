// SPDX-License-Identifier: GPL-2.0-only
/* A refresh, from the first register to the last rewrite. */

#include <linux/kernel.h>

#include "ssd16xx_chip.h"
#include "ssd16xx_regs.h"

void ssd16xx_chip_send(struct ssd16xx_chip *chip, const struct ssd16xx_command *commands)
{
	for (; commands && commands->length; commands++)
		ssd16xx_bus_write(&chip->bus, commands->opcode, commands->data, commands->length);
}

/*
 * Wake the chip and write the registers that never change. That is done at the
 * start of every burst: it costs a fraction of a millisecond, and a chip that
 * lost its supply unseen does not drive the glass with its default voltages.
 */
void ssd16xx_chip_prepare(struct ssd16xx_chip *chip)
{
	const struct ssd16xx_panel *panel = chip->panel;
	u16 last_gate = (panel->gates ?: panel->height) - 1;
	struct ssd16xx_bus *bus = &chip->bus;

	if (chip->powered)
		return;

	ssd16xx_chip_wake(chip);

	bus->step = "set-up";
	ssd16xx_chip_send(chip, panel->init);

	if (chip->model->flags & SSD16XX_ONE_BYTE_Y)
		ssd16xx_bus_command(bus, SSD16XX_DRIVER_OUTPUT, last_gate, panel->scan);
	else
		ssd16xx_bus_command(bus, SSD16XX_DRIVER_OUTPUT, last_gate, last_gate >> 8,
				    panel->scan);

	if (chip->model->flags & SSD16XX_HAS_INTERNAL_SENSOR)
		ssd16xx_bus_command(bus, SSD16XX_SELECT_SENSOR,
				    chip->board->sensor == SSD16XX_SENSOR_EXTERNAL ?
				    SSD16XX_SELECT_EXTERNAL : SSD16XX_SELECT_INTERNAL);

	ssd16xx_bus_command(bus, SSD16XX_ENTRY_MODE, SSD16XX_X_INCREMENTS |
			    (panel->flags & SSD16XX_PANEL_GATES_REVERSED ?
			     0 : SSD16XX_Y_INCREMENTS));

	chip->in_partial_mode = false;
	chip->lut = NULL;
}

bool ssd16xx_chip_can_partial(const struct ssd16xx_chip *chip)
{
	return (chip->ram_valid || chip->ops->can_write_old) && ssd16xx_lut_has_partial(chip);
}

/* High voltage stays on afterwards if a partial refresh could follow soon. */
void ssd16xx_chip_refresh(struct ssd16xx_chip *chip, const struct ssd16xx_update *update)
{
	bool partial = update->kind == SSD16XX_REFRESH_PARTIAL;
	u8 stages = SSD16XX_POWER_ON | SSD16XX_DISPLAY;

	ssd16xx_chip_prepare(chip);

	chip->bus.step = "refresh";
	if (!partial || !chip->in_partial_mode)
		chip->ops->set_mode(chip, update);
	chip->in_partial_mode = partial;

	stages |= ssd16xx_lut_select(chip, update->kind);
	if (partial && chip->model->flags & SSD16XX_HAS_MODE_2)
		stages |= SSD16XX_MODE_2;
	if (!(chip->panel->flags & SSD16XX_PANEL_PARTIAL) || update->kind == SSD16XX_REFRESH_FAST)
		stages |= SSD16XX_POWER_OFF;

	chip->ops->load(chip, update);
	ssd16xx_chip_run(chip, stages);
	chip->ops->settle(chip, update);
	chip->ram_valid = true;
}

/* Override VCOM from the next refresh on, or with 0 go back to the panel's own. */
void ssd16xx_chip_set_vcom(struct ssd16xx_chip *chip, u8 code)
{
	/* Some chips take VCOM from the OTP only at a reset. */
	if (chip->vcom && !code)
		ssd16xx_chip_sleep(chip);

	WRITE_ONCE(chip->vcom, code);
	chip->lut = NULL;
}

int ssd16xx_chip_init(struct ssd16xx_chip *chip, struct spi_device *spi,
		      const struct ssd16xx_board *board)
{
	const struct ssd16xx_panel *panel = board->panel;
	const struct ssd16xx_model *model = panel->model;
	struct ssd16xx_bus_limits limits = {
		.write_hz = panel->max_hz ?: model->write_hz,
		.read_hz = model->read_hz,
		.two_chips = panel->flags & SSD16XX_PANEL_TWO_CHIPS,
	};

	chip->board = board;
	chip->panel = panel;
	chip->model = model;
	chip->ops = model->generation == SSD16XX_GEN1 ? &ssd16xx_gen1_ops : &ssd16xx_gen2_ops;
	chip->vcom = board->vcom;
	chip->millicelsius = SSD16XX_TEMPERATURE_UNKNOWN;
	limits.nop = chip->ops->nop;

	return ssd16xx_bus_init(&chip->bus, spi, &limits);
}
