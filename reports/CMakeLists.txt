add_library(ellcheck_reports STATIC)
ellcheck_target_sources(ellcheck_reports src)
target_include_directories(ellcheck_reports
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src)
target_link_libraries(ellcheck_reports PUBLIC ellcheck_model
  PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

file(GLOB template_files CONFIGURE_DEPENDS templates/*)
ellcheck_embed(ellcheck_reports templates ${template_files})
