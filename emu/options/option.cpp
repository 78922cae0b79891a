#include "emu/options/option.hpp"

#include <fmt/core.h>

#include <charconv>

namespace forthrex::cli {
namespace {

std::uint64_t parse_number(const std::string& text, std::uint64_t least, std::uint64_t most) {
  const std::size_t prefix = text.starts_with('$') ? 1 : text.starts_with("0x") ? 2 : 0;
  const char* end = text.data() + text.size();
  std::uint64_t value = 0;
  const auto [stop, error] =
      std::from_chars(text.data() + prefix, end, value, prefix > 0 ? 16 : 10);
  if (error == std::errc::invalid_argument || stop != end) {
    throw UsageError(fmt::format("'{}' is not a whole number of {} or more", text, least));
  }
  if (error != std::errc{} || value < least || value > most) {
    throw UsageError(fmt::format("{} is not between {} and {}", text, least, most));
  }
  return value;
}

}  // namespace

Option flag(std::string names, std::string help, bool& target) {
  return {std::move(names), "", std::move(help), [&target](const std::string&) { target = true; }};
}

Option text(std::string names, std::string value, std::string help, std::string& target) {
  return {std::move(names), std::move(value), std::move(help), [&target](const std::string& given) {
            if (given.empty()) throw UsageError("the value is empty");
            target = given;
          }};
}

Option texts(std::string names, std::string value, std::string help,
             std::vector<std::string>& target) {
  return {.names = std::move(names),
          .value = std::move(value),
          .help = std::move(help),
          .take = [&target](const std::string& given) { target.push_back(given); },
          .repeats = true};
}

Option number(std::string names, std::string help, std::uint64_t& target, std::uint64_t least,
              std::uint64_t most) {
  return {std::move(names), "N", std::move(help), [&target, least, most](const std::string& given) {
            target = parse_number(given, least, most);
          }};
}

Option input_file(std::string names, std::string help, std::string& target, std::string value) {
  Option option = text(std::move(names), std::move(value), std::move(help), target);
  option.use = Use::kInput;
  return option;
}

Option output_file(std::string names, std::string help, std::string& target) {
  Option option = input_file(std::move(names), std::move(help), target);
  option.use = Use::kOutput;
  return option;
}

Option required(Option option) {
  option.required = true;
  return option;
}

}  // namespace forthrex::cli
