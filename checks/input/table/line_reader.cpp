#include "checks/input/table/line_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool is_ascii(std::string_view text) {
  unsigned char bits = 0;
  for (const char c : text) bits |= static_cast<unsigned char>(c);
  return bits < 0x80;
}

bool ends_line(char c) { return c == '\n' || c == '\r' || c == 0; }

bool looks_like_utf8(std::string_view text) {
  int owed = 0;  // bytes that the character still needs
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (((byte & 0xc0) == 0x80) != (owed > 0)) return false;
    owed = owed > 0 ? owed - 1 : byte >= 0xf0 ? 3 : byte >= 0xe0 ? 2 : byte >= 0xc0 ? 1 : 0;
  }
  return owed == 0;
}

std::string from_latin1(std::string_view text) {
  std::string result;
  for (const char c : text) append_utf8(static_cast<unsigned char>(c), result);
  return result;
}

void normalise_line(std::string& line) {
  if (is_ascii(line)) return;
  if (!looks_like_utf8(line)) line = from_latin1(line);
  std::string_view rest = line;
  if (rest.starts_with("\ufeff")) rest.remove_prefix(3);  // also where files were joined
  std::string plain;
  while (!rest.empty()) {
    const std::size_t space = rest.starts_with("\u00a0") ? 2 : rest.starts_with("\u202f") ? 3 : 0;
    plain += space > 0 ? ' ' : rest.front();
    rest.remove_prefix(std::max<std::size_t>(space, 1));
  }
  line = std::move(plain);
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
    : source_{&source}, account_{std::move(ranges)} {
  constexpr std::size_t bytes_that_tell_the_form = 2048;
  while (raw_.size() < bytes_that_tell_the_form && read_more()) {
  }
  if (const auto cause = why_packed(raw_); !cause.empty()) {
    throw InputError{fmt::format("{} {}", name(), cause)};
  }
  encoding_ = WideEncoding::of(raw_);
  convert();
}

InputError LineReader::error(std::uint64_t line, std::string_view cause) const {
  return InputError{fmt::format("{}, line {}: {}", name(), line, cause)};
}

InputError LineReader::error(std::uint64_t line, std::string_view column,
                             std::string_view cause) const {
  return InputError{
      fmt::format("{}, line {}, column {}: {}", name(), line, printable(column, 40), cause)};
}

void LineReader::pass_over(const NumberedLine& line) {
  const auto remark = cells::comment(line.text);
  const bool is_markup = line.text.find_first_not_of(" \t{}[]();") == std::string::npos;
  const bool is_open = any_row_ && !is_markup && (!remark || cells::has_data(*remark));
  is_open ? account_.leave_open(line) : account_.set_aside(line);
}

bool LineReader::read_more() {
  std::array<char, 1 << 15> buffer;
  const auto count = source_->read(buffer);
  raw_.append(buffer.data(), count);
  return count > 0;
}

/// Moves raw_ to text_, but for an incomplete or invalid character and what follows it.
void LineReader::convert() {
  position_ = 0;
  if (!encoding_) {
    text_ = std::exchange(raw_, {});
    return;
  }
  text_.clear();
  raw_.erase(0, encoding_->decode(raw_, text_));
}

bool LineReader::refill() {
  while (position_ == text_.size()) {
    const bool invalid = raw_.size() >= 4;
    if (invalid || !read_more()) {
      if (raw_.empty()) return false;
      throw error(lines_ended_ + 1, "the UTF-16 text is damaged or cut short");
    }
    convert();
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
  if (!unread_.empty()) {
    line = std::move(unread_.front());
    unread_.pop_front();
    return true;
  }
  while (read_line(line, false)) {
    if (account_.is_chosen(line.number)) return true;
    account_.count_left_out();
  }
  return false;
}

bool LineReader::next_part(NumberedLine& line) { return read_line(line, true); }

bool LineReader::read_line(NumberedLine& line, bool in_parts) {
  constexpr std::size_t part_length = 4096;
  line.text.clear();
  line.number = lines_ended_ + 1;
  if (std::exchange(after_return_, false) && refill() && text_[position_] == '\n') ++position_;
  if (!refill()) return false;
  last_line_ = line.number;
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
    if (*end == 0) throw error(line.number, "this is binary data, not text");
    after_return_ = *end == '\r';
    if (*end != ',') ++lines_ended_;
    ++position_;
    break;
  } while (refill());
  normalise_line(line.text);
  return true;
}

}  // namespace ellcheck
