/* An extension library whose init functions call whichever function a case has chosen. */
void *(*relay_init)(void);

void *PyInit_sample(void) {
    return relay_init();
}

void *PyInit_with_dash(void) {
    return relay_init();
}

/* The module "café". */
void *PyInitU_caf_dma(void) {
    return relay_init();
}
