#include "checks/input/table/line_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool ends_line(char c) { return c == '\n' || c == '\r' || c == 0; }

void drop_invisible_marks(std::string& line) {
  if (line.starts_with("\ufeff")) line.erase(0, 3);  // also where files were joined
  for (const std::string_view space : {"\u00a0", "\u202f"}) {
    if (line.find(space) == line.npos) continue;
    std::string plain;
    for (std::string_view rest = line; !rest.empty();) {
      plain += rest.starts_with(space) ? ' ' : rest.front();
      rest.remove_prefix(rest.starts_with(space) ? space.size() : 1);
    }
    line = std::move(plain);
  }
}

bool read_more(TableSource& source, std::string& bytes) {
  std::array<char, 1 << 15> buffer;
  const auto count = source.read(buffer);
  bytes.append(buffer.data(), count);
  return count > 0;
}

std::string first_bytes(TableSource& source) {
  constexpr std::size_t bytes_that_tell_the_form = 2048;
  std::string bytes;
  while (bytes.size() < bytes_that_tell_the_form && read_more(source, bytes)) continue;
  return bytes;
}

/// What a file is that begins so, and how to get at its table. Empty unless it is compressed.
std::string_view why_packed(std::string_view start) {
  if (start.starts_with("\x1f\x8b")) return "is compressed; pipe it in from 'gzip -dc FILE' as '-'";
  if (!start.starts_with("PK\3\4")) return "";
  if (start.find(".npy") == std::string_view::npos) {
    return "is a spreadsheet or is compressed; save or unpack it as CSV";
  }
  return "is an archive of NumPy arrays; pipe one in from 'unzip -p FILE NAME.npy' as '-'";
}

}  // namespace

LineReader::LineReader(TableSource& source, std::vector<LineRange> ranges)
    : source_{&source}, account_{std::move(ranges)}, raw_{first_bytes(source)}, decoder_{raw_} {
  if (const auto cause = why_packed(raw_); !cause.empty()) {
    throw InputError{fmt::format("{} {}", name(), cause)};
  }
  text_ = decoder_.take_text(raw_);
}

InputError LineReader::error(std::uint64_t line, std::string_view cause) const {
  return InputError{fmt::format("{}, line {}: {}", name(), line, cause)};
}

InputError LineReader::error(std::uint64_t line, std::string_view column,
                             std::string_view cause) const {
  return InputError{
      fmt::format("{}, line {}, column {}: {}", name(), line, printable(column, 40), cause)};
}

bool LineReader::refill() {
  while (position_ == text_.size()) {
    const bool invalid = raw_.size() >= 4;
    if (invalid || !read_more(*source_, raw_)) {
      if (raw_.empty()) return false;
      throw error(lines_ended_ + 1, "the UTF-16 text is damaged or cut short");
    }
    text_ = decoder_.take_text(raw_);
    position_ = 0;
  }
  return true;
}

std::string LineReader::read_bytes(std::size_t count) {
  std::string bytes;
  while (bytes.size() < count && refill()) {
    const std::size_t length = std::min(count - bytes.size(), text_.size() - position_);
    bytes.append(text_, position_, length);
    position_ += length;
  }
  return bytes;
}

bool LineReader::next(NumberedLine& line) {
  if (ahead_.empty() && !filter_) return read_chosen(line, false);
  if (peek(0) == nullptr) return false;
  line = std::move(ahead_.front());
  ahead_.pop_front();
  return true;
}

const NumberedLine* LineReader::peek(std::size_t ahead) {
  for (bool more = true; more && ahead_.size() <= ahead;) {
    NumberedLine line;
    more = read_chosen(line, false);
    if (filter_) {
      filter_(more ? &line : nullptr, ahead_);
    } else if (more) {
      ahead_.push_back(std::move(line));
    }
  }
  return ahead < ahead_.size() ? &ahead_[ahead] : nullptr;
}

void LineReader::filter_with(LineFilter filter) {
  filter_ = std::move(filter);
  for (const NumberedLine& line : std::exchange(ahead_, {})) filter_(&line, ahead_);
}

bool LineReader::read_chosen(NumberedLine& line, bool in_parts) {
  while (read_line(line, in_parts)) {
    const bool is_new = std::exchange(last_line_, line.number) != line.number;
    if (account_.is_chosen(line.number)) return true;
    if (is_new) account_.count_left_out();
  }
  return false;
}

bool LineReader::read_line(NumberedLine& line, bool in_parts) {
  constexpr std::size_t part_length = 4096;
  line.text.clear();
  line.more = 0;
  line.number = lines_ended_ + 1;
  if (std::exchange(after_return_, false) && refill() && text_[position_] == '\n') ++position_;
  if (!refill()) return false;
  std::size_t length = 0;
  bool quoted = false;
  char previous = 0;
  const auto ends_part = [&](char c) {
    if (std::exchange(previous, c) != '\\' && c == '"') quoted = !quoted;
    return ++length > part_length && c == ',' && !quoted;
  };
  do {
    const char* begin = text_.data() + position_;
    const char* stop = text_.data() + text_.size();
    const char* end = begin;
    while (end != stop && !ends_line(*end) && !(in_parts && ends_part(*end))) ++end;
    line.text.append(begin, end);
    position_ += static_cast<std::size_t>(end - begin);
    if (line.text.size() > max_line_length) {
      throw error(line.number, fmt::format("longer than the limit of {} bytes", max_line_length));
    }
    if (end == stop) continue;
    if (*end == 0)
      throw error(line.number, "this is binary data, or UTF-16 without a byte-order mark");
    after_return_ = *end == '\r';
    if (*end != ',') ++lines_ended_;
    ++position_;
    break;
  } while (refill());
  drop_invisible_marks(line.text);
  return true;
}

}  // namespace ellcheck
