/* Text is turned into ROM codes first and sent in runs, so a row is one I2C transfer. */
#include "nm_lcd_text.h"

#include "../lcd/nm_instructions.h"
#include "nm_lookup.h"

NM_IF_LINKED uint8_t nm_lcd_extras_code(nm_lcd *lcd, nm_char character);

/* Codes that have yet to be written. After a failure, nothing more is. */
typedef struct {
    nm_lcd *lcd;
    nm_status status;
    uint8_t count;
    uint8_t codes[NM_LINE_LENGTH];
} pending_run;

static void send(pending_run *run) {
    if (run->status == NM_OK && run->count != 0) {
        run->status = nm_lcd_write_codes(run->lcd, run->codes, run->count);
    }
    run->count = 0;
}

static void take_back(pending_run *run) {
    if (run->count != 0) {
        --run->count;
    } else if (run->status == NM_OK) {
        run->status = nm_lcd_step_back(run->lcd);
    }
}

static void draw(pending_run *run, nm_char character, bool previewed) {
    nm_lcd *lcd = run->lcd;
    uint8_t code = (uint8_t)character;
    bool takes_cell = true;
    if (!nm_char_is_raw(character)) {
        code = nm_lcd_extras_code != NULL ? nm_lcd_extras_code(lcd, character)
                                          : nm_rom_default(character);
        code = code != 0 ? code : nm_stand_in(character);
        takes_cell = code != NM_NO_CELL;
    } else if (code == '\n' || code == '\r') {
        send(run);
        if (run->status == NM_OK) {
            run->status = nm_lcd_goto(lcd, nm_lcd_first_col(lcd),
                                      code == '\n' ? nm_lcd_row_after(lcd, lcd->row) : lcd->row);
        }
        return;
    }
    if (!takes_cell && !previewed) {
        return;
    }
    if (previewed || nm_char_is_joined(character)) {
        take_back(run);
    }
    run->codes[run->count++] = takes_cell ? code : ' ';
    if (!takes_cell) { /* the space only wipes the preview */
        send(run);
        take_back(run);
    }
}

nm_status nm_lcd_put_decoded(nm_lcd *lcd, nm_utf8 *decoder, nm_text *text) {
    pending_run run;
    run.lcd = lcd;
    run.status = NM_OK;
    run.count = 0;
    bool ending = text->next == NULL;
    while (run.status == NM_OK) {
        uint8_t room = (uint8_t)(sizeof run.codes - run.count);
        uint8_t plain = nm_text_take_plain(text, decoder, &run.codes[run.count], room);
        run.count = (uint8_t)(run.count + plain);
        if (plain == room) {
            send(&run);
            continue;
        }
        bool previewed = nm_utf8_is_previewed(decoder);
        bool more = !nm_text_is_over(text) || (ending && nm_utf8_is_holding(decoder));
        nm_char character = more ? nm_text_take(text, decoder) : nm_utf8_preview(decoder);
        if (character != NM_CHAR_NONE) {
            draw(&run, character, previewed);
        } else if (!more) {
            break;
        }
    }
    send(&run);
    if (run.status != NM_OK) {
        decoder->state = NM_UTF8_IDLE;
    }
    return run.status;
}

nm_status nm_lcd_put_text(nm_lcd *lcd, nm_utf8 *decoder, const void *bytes, size_t count) {
    if (bytes == NULL) {
        return NM_ERR_ARGUMENT;
    }
    const uint8_t *next = bytes, *end = next + count;
    while (next != end && NM_IS_PLAIN(*next)) {
        ++next;
    }
    if (next == end && count != 0 && !nm_utf8_is_holding(decoder)) {
        nm_utf8_note(decoder, end[-1]);
        return nm_lcd_write_codes(lcd, bytes, count);
    }
    nm_text text = nm_text_of_bytes(bytes, count);
    return nm_lcd_put_decoded(lcd, decoder, &text);
}

nm_status nm_lcd_put_byte(nm_lcd *lcd, nm_utf8 *decoder, uint8_t byte) {
    if (NM_IS_PLAIN(byte) && !nm_utf8_is_holding(decoder)) {
        nm_utf8_note(decoder, byte);
        return nm_lcd_write(lcd, byte);
    }
    return nm_lcd_put_text(lcd, decoder, &byte, 1);
}

static nm_status release_held_bytes(nm_lcd *lcd, nm_utf8 *decoder) {
    nm_text no_more = {NULL, NULL, false};
    return nm_lcd_put_decoded(lcd, decoder, &no_more);
}

nm_status nm_lcd_end_text(nm_lcd *lcd, nm_utf8 *decoder) {
    if (nm_utf8_is_holding(decoder)) {
        return release_held_bytes(lcd, decoder);
    }
    nm_utf8_note(decoder, 0);
    return NM_OK;
}

nm_status nm_lcd_put_string(nm_lcd *lcd, const char *string, bool in_flash) {
    nm_utf8 decoder = {{0}, 0};
    nm_text text = nm_text_of_string(string, in_flash);
    nm_status status = nm_lcd_put_decoded(lcd, &decoder, &text);
    return status != NM_OK ? status : nm_lcd_end_text(lcd, &decoder);
}

nm_status nm_lcd_puts_decoded(nm_lcd *lcd, const char *text) {
    const uint8_t *start = (const uint8_t *)text;
    const uint8_t *next = start;
    uint8_t byte;
    do {
        byte = *next++;
    } while (NM_IS_PLAIN(byte));
    return byte == 0 ? nm_lcd_write_codes(lcd, start, (size_t)(next - start - 1))
                     : nm_lcd_put_string(lcd, text, false);
}
