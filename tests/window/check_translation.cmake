# Fails if the code has a string that TRANSLATION does not translate.
file(COPY_FILE ${TRANSLATION} updated.ts)
execute_process(COMMAND ${LUPDATE} ${ARGUMENTS} -ts updated.ts ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
file(READ updated.ts text)
string(REGEX MATCHALL "<source>[^<]*</source>[ \n]*<translation type=\"unfinished\"" missing "${text}")
if(missing OR NOT text MATCHES "<translation>")
  message(FATAL_ERROR "Build the target update_translations, and translate:\n${missing}")
endif()
