/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One row for each panel: SSD16XX_PANEL(vendor, name, model, fields...).
 *
 * The panel table and both device ID tables are made from this list, so it is
 * included more than once. The values are those that Waveshare's library and
 * GxEPD2 send, unless a comment names another origin.
 */

SSD16XX_PANEL("holitech", "hink-e029a01", SSD1608, GLASS_2IN9, .flags = SSD16XX_PANEL_PARTIAL,
	      .max_celsius = 60, .white_border = 0x33, .init = gen1_init,
	      .full = { ssd1608_full, gen1_registers },
	      .partial = { ssd1608_partial, gen1_registers })

SSD16XX_PANEL("holitech", "hink-e0213a01", SSD1673, GLASS_2IN13, .flags = SSD16XX_PANEL_PARTIAL,
	      .max_celsius = 60, .white_border = 0x03, .init = gen1_init,
	      .full = { ssd1673_full, gen1_registers },
	      .partial = { ssd1673_partial, gen1_registers })

/* The datasheet's command table says 296 gates. Its flow chart and all working code say 300. */
SSD16XX_PANEL("holitech", "hink-e042a03", SSD1608, GLASS_4IN2,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_TWO_CHIPS,
	      .white_border = 0x33, .init = gen1_init,
	      .full = { ssd1608_full, gen1_registers },
	      .partial = { ssd1608_partial, gen1_registers })

/* The datasheet allows 20 MHz, but its set-up and hold times leave no margin there. */
SSD16XX_PANEL("holitech", "hink-e042a88", SSD1683, GLASS_4IN2,
	      .flags = SSD16XX_PANEL_RED | SSD16XX_PANEL_MAYBE_SSD1619A,
	      .max_hz = 10000000, .max_celsius = 40, .white_border = 0x01, .init = e042a88_init)

SSD16XX_PANEL("gooddisplay", "gdeh0213b72", SSD1675A, GLASS_2IN13, .flags = SSD16XX_PANEL_PARTIAL,
	      .white_border = 0x03, .init = ssd1675a_init,
	      .full = { ssd1675a_full, ssd1675a_full_registers },
	      .partial = { ssd1675a_partial, ssd1675a_partial_registers })

SSD16XX_PANEL("gooddisplay", "gdey0154d67", SSD1681, GLASS_1IN54, .flags = SSD16XX_PANEL_PARTIAL,
	      .fast_celsius = 100, .white_border = 0x05)

SSD16XX_PANEL("gooddisplay", "gdey0213b74", SSD1680, GLASS_2IN13,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_160_SOURCES,
	      .fast_celsius = 100, .white_border = 0x05)

SSD16XX_PANEL("gooddisplay", "gdey027t91", SSD1680, GLASS_2IN7, .flags = SSD16XX_PANEL_PARTIAL,
	      .gates = 296, .fast_celsius = 100, .white_border = 0x05)

SSD16XX_PANEL("gooddisplay", "gdey029t94", SSD1680, GLASS_2IN9,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_160_SOURCES,
	      .fast_celsius = 100, .white_border = 0x05)

SSD16XX_PANEL("gooddisplay", "gdey0213z98", SSD1680, GLASS_2IN13,
	      .flags = SSD16XX_PANEL_RED | SSD16XX_PANEL_160_SOURCES, .white_border = 0x05)

SSD16XX_PANEL("gooddisplay", "gdem029c90", SSD1680, GLASS_2IN9,
	      .flags = SSD16XX_PANEL_RED | SSD16XX_PANEL_160_SOURCES, .white_border = 0x05)

SSD16XX_PANEL("dke", "depg0213bn", SSD1680, GLASS_2IN13,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_160_SOURCES,
	      .gates = 296, .white_border = 0x05, .partial = { depg_partial })

SSD16XX_PANEL("dke", "depg0266bn", SSD1680, GLASS_2IN66,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_160_SOURCES,
	      .white_border = 0x05, .partial = { depg_partial })

SSD16XX_PANEL("dke", "depg0290bs", SSD1680, GLASS_2IN9,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_160_SOURCES,
	      .white_border = 0x05, .partial = { depg_partial })

SSD16XX_PANEL("waveshare", "epd2in13-v3", SSD1680, GLASS_2IN13,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_160_SOURCES, .white_border = 0x05,
	      .full = { epd2in13_v3_full, epd2in13_v3_registers },
	      .partial = { epd2in13_v3_partial, epd2in13_v3_registers })

/* Waveshare's full table leaves a net charge on the glass, so use the OTP's as GxEPD2 does. */
SSD16XX_PANEL("waveshare", "epd2in9-v2", SSD1680, GLASS_2IN9,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_160_SOURCES, .white_border = 0x05,
	      .partial = { epd2in9_v2_partial, epd2in9_v2_registers })

SSD16XX_PANEL("gooddisplay", "gdey042t81", SSD1683, GLASS_4IN2, .flags = SSD16XX_PANEL_PARTIAL,
	      .fast_celsius = 110, .white_border = 0x05)

SSD16XX_PANEL("gooddisplay", "gdey042z98", SSD1683, GLASS_4IN2, .flags = SSD16XX_PANEL_RED,
	      .fast_celsius = 90, .white_border = 0x05)

SSD16XX_PANEL("gooddisplay", "gdeq0426t82", SSD1677, GLASS_4IN26,
	      .flags = SSD16XX_PANEL_PARTIAL | SSD16XX_PANEL_GATES_REVERSED,
	      .scan = SSD16XX_SCAN_INTERLACED, .fast_celsius = 90, .white_border = 0x01,
	      .init = gdeq0426t82_init)
