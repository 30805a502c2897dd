// SPDX-License-Identifier: GPL-2.0-only
/* The chip's measurements, and its replies to the commands that read. */
#include "internal.h"

#define DETECTION_TIME		(10 * SIM_MS)
#define SENSE_ENABLE		BIT(6)	/* in command 29h */
#define PING_PONG		BIT(6)	/* in the fifth display mode byte */
#define PAST_THE_END		0xff

static void detect(struct sim_panel *p, struct sim_chip *chip, bool powered, u8 flag, bool bad)
{
	if (!powered) {
		sim_fault(p, SIM_FAULT_NO_POWER, "%02Xh without power", chip->command->opcode);
		return;
	}
	chip->reg.status = (chip->reg.status & ~flag) | (bad ? flag : 0);
	sim_start_task(p, DETECTION_TIME, true);
}

void sim_detect_high_voltage(struct sim_panel *p, struct sim_chip *chip)
{
	detect(p, chip, p->clock && p->high_voltage, STATUS_HV_NOT_READY, p->set.hv_failure);
}

void sim_detect_vci(struct sim_panel *p, struct sim_chip *chip)
{
	int level = chip->parameters[0] & 7;

	/* Levels 3 to 7 are 2.2 V to 2.6 V. */
	if (level < (sim_is(p, SIM_1683) ? 4 : 3))
		sim_fault(p, SIM_FAULT_PARAMETERS, "15h has no level %d", level);
	detect(p, chip, p->clock && p->high_voltage, STATUS_VCI_LOW,
	       p->set.vci_mv < 1900 + 100 * level);
}

void sim_detect_break(struct sim_panel *p, struct sim_chip *chip)
{
	detect(p, chip, p->clock, STATUS_BROKEN, p->set.panel_broken);
}

void sim_sense_vcom(struct sim_panel *p, struct sim_chip *chip)
{
	struct sim_registers *reg = &chip->reg;

	if (!p->clock || !p->high_voltage) {
		sim_fault(p, SIM_FAULT_NO_POWER, "VCOM is sensed without power");
	} else if (reg->lut_source == SIM_LUT_NONE) {
		sim_fault(p, SIM_FAULT_NO_WAVEFORM, "VCOM is sensed without a waveform");
	} else if (sim_is(p, SIM_GEN2) && !(reg->sense_time & SENSE_ENABLE)) {
		sim_fault(p, SIM_FAULT_PARAMETERS, "VCOM is sensed without bit 6 of 29h");
	} else {
		reg->vcom = p->set.sensed_vcom;
		sim_start_task(p, ((reg->sense_time & 15) + 1) * 1000 * SIM_MS, true);
	}
}

static u8 reply_from(const struct sim_chip *chip, const u8 *bytes, size_t count)
{
	return chip->replied < count ? bytes[chip->replied] : PAST_THE_END;
}

u8 sim_reply_temperature(struct sim_panel *p, struct sim_chip *chip)
{
	u16 value = chip->reg.temperature * 16;
	u8 bytes[] = { value >> 8, value };

	return reply_from(chip, bytes, sim_is(p, SIM_1683) ? 1 : 2);
}

u8 sim_reply_options(struct sim_panel *p, struct sim_chip *chip)
{
	const struct sim_settings *set = &p->set;
	u8 bytes[11] = { set->otp_vcom_select, chip->reg.vcom };

	memcpy(&bytes[2], set->otp_modes, 5);
	if (sim_is(p, SIM_EARLY_GEN2)) {
		memcpy(&bytes[6], set->otp_version, 2);
		return reply_from(chip, bytes, 8);
	}
	if (set->banks != SIM_BANKS_KEEP)
		bytes[6] |= PING_PONG;
	memcpy(&bytes[7], set->otp_version, 4);
	return reply_from(chip, bytes, 11);
}

u8 sim_reply_user_id(struct sim_panel *p, struct sim_chip *chip)
{
	return reply_from(chip, p->set.otp_user_id, sizeof(p->set.otp_user_id));
}

u8 sim_reply_status(struct sim_panel *p, struct sim_chip *chip)
{
	u8 status = chip->reg.status | STATUS_ID;

	if (p->task.running && sim_is(p, SIM_GEN2))
		status |= STATUS_BUSY;
	return reply_from(chip, &status, 1);
}
