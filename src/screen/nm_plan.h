/* Private: deciding what a screen sends next. Each function plans at most one write. */
#ifndef NM_PLAN_H
#define NM_PLAN_H

#include "nm_cells.h"

/* A visible cursor is hidden while other cells are written. So that it does not look dim on a
 * screen that always changes, it gets this long on the glass each time. */
#define NM_CURSOR_REST_US 20000U

/* While repairing, `position` counts the module's steps from 0, and the controller's from this. */
#define NM_REPAIR_PAUSE 0x80

/* One step. With no request and no data, it sends nothing. */
typedef struct {
    nm_request request;
    uint8_t data;
    uint8_t count;
    uint16_t wait_us; /* after it, if that is longer than one write */
} nm_step;

void nm_repair_start(nm_screen *screen);
nm_status nm_plan_module_repair(nm_screen *screen, nm_step *next);
void nm_plan_repair(nm_screen *screen, nm_step *next);

void nm_plan_upload(nm_screen *screen, nm_step *next);
void nm_plan_cell(nm_screen *screen, nm_step *next);

/* Places the cursor and sets the modes. Plans nothing once they are right. */
void nm_plan_cursor(nm_screen *screen, nm_step *next);
void nm_plan_hiding(nm_screen *screen, nm_step *next);
void nm_plan_control(nm_screen *screen, nm_step *next, bool with_cursor);

#endif
