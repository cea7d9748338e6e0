// Linked in under the address sanitizer. Mesa's driver is unloaded before leaks are looked for,
// which would make what its globals point to look lost.
extern "C" int dlclose(void* /*library*/) { return 0; }
