// Linked in under the sanitizers. Mesa's driver is unloaded before leaks are looked for, which
// would make what its globals point to look lost. Nor may a library of races.supp be unloaded.
extern "C" int dlclose(void* /*library*/) { return 0; }
