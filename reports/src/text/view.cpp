#include "text/view.hpp"

#include <stdexcept>

#include <embedded/templates.hpp>

#include "text/escape.hpp"
#include "text/latex.hpp"
#include "text/mustache.hpp"

namespace ellcheck::reports {

View& View::set(const char* key, std::string_view text) {
  values_[key].text = text;
  return *this;
}

View& View::flag(const char* key, bool value) { return set(key, value ? "true" : ""); }

View& View::add(const char* key) {
  flag((std::string{"has_"} + key).c_str(), true);
  return values_[key].items.emplace_back();
}

const View::Value* View::find(std::string_view key) const {
  const auto found = values_.find(key);
  return found == values_.end() ? nullptr : &found->second;
}

std::string View::render(std::string_view template_name) const {
  return mustache::fill(template_text(template_name), *this,
                        template_name.ends_with(".md")    ? escape_markdown
                        : template_name.ends_with(".tex") ? escape_latex
                                                          : escape_markup);
}

std::string_view template_text(std::string_view name) {
  for (const auto& [file_name, text] : embedded::templates()) {
    if (file_name == name) return text;
  }
  throw std::logic_error{"no template " + std::string{name}};
}

}  // namespace ellcheck::reports
