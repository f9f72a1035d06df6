// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/yaml.h"

#include "grammar/rules/limits.h"
#include "grammar/rules/lookfiles.h"

#include <KLocalizedString>

#include <charconv>
#include <cmath>
#include <set>

#include <yaml.h>

using namespace Qt::StringLiterals;

namespace Scenery::Grammar::Rules
{

class Yaml::Parser
{
public:
    Parser(const QByteArray &document, const QString &file)
        : m_document(document)
        , m_file(file)
    {
        if (!yaml_parser_initialize(&m_parser)) {
            throw std::bad_alloc();
        }
        yaml_parser_set_input_string(&m_parser, reinterpret_cast<const unsigned char *>(document.constData()), document.size());
    }

    ~Parser()
    {
        yaml_event_delete(&m_event);
        yaml_parser_delete(&m_parser);
    }

    Q_DISABLE_COPY_MOVE(Parser)

    Yaml document()
    {
        advance();
        if (advance() != YAML_DOCUMENT_START_EVENT) {
            failAt(m_file, 1, i18n("the file is empty"));
        }
        advance();
        Yaml root = value(1);
        advance();
        if (advance() != YAML_STREAM_END_EVENT) {
            failAt(m_file, line(), i18n("a second document begins here"));
        }
        return root;
    }

private:
    int line() const
    {
        return static_cast<int>(m_event.start_mark.line) + 1;
    }

    yaml_event_type_t advance()
    {
        yaml_event_delete(&m_event);
        if (!yaml_parser_parse(&m_parser, &m_event)) {
            // A wrong byte is found before the lines are counted.
            const auto before = m_parser.error == YAML_READER_ERROR
                ? m_document.left(static_cast<qsizetype>(m_parser.problem_offset)).count('\n')
                : static_cast<qsizetype>(m_parser.problem_mark.line);
            failAt(m_file, static_cast<int>(before) + 1, i18n("this is not YAML: %1", QString::fromUtf8(m_parser.problem)));
        }
        return m_event.type;
    }

    Yaml value(int nesting)
    {
        Yaml result;
        result.m_file = &m_file;
        result.m_line = line();
        if (nesting > Limits::nesting) {
            result.fail(i18n("lists and maps are nested more than %1 deep", Limits::nesting));
        }
        if (m_event.type == YAML_SCALAR_EVENT) {
            result.m_text.assign(reinterpret_cast<const char *>(m_event.data.scalar.value), m_event.data.scalar.length);
        } else if (m_event.type == YAML_SEQUENCE_START_EVENT) {
            result.m_kind = Kind::List;
            while (advance() != YAML_SEQUENCE_END_EVENT) {
                result.m_items.push_back(value(nesting + 1));
            }
        } else if (m_event.type == YAML_MAPPING_START_EVENT) {
            result.m_kind = Kind::Map;
            readEntries(result, nesting + 1);
        } else {
            result.fail(i18n("aliases are not allowed; give the rule a name instead"));
        }
        return result;
    }

    void readEntries(Yaml &map, int nesting)
    {
        std::set<std::string> keys;
        while (advance() != YAML_MAPPING_END_EVENT) {
            const Yaml key = value(nesting);
            if (!keys.insert(key.text()).second) {
                key.fail(i18n("%1 is given twice", inQuotes(key.text())));
            }
            advance();
            Yaml &entry = map.m_items.emplace_back(value(nesting));
            entry.m_key = key.text();
            entry.m_line = key.line();
        }
    }

    const QByteArray &m_document;
    const QString &m_file;
    yaml_parser_t m_parser = {};
    yaml_event_t m_event = {};
};

Yaml Yaml::parse(const QByteArray &document, const QString &file)
{
    return Parser(document, file).document();
}

bool Yaml::isList() const
{
    return m_kind == Kind::List;
}

bool Yaml::isMap() const
{
    return m_kind == Kind::Map;
}

const std::string &Yaml::key() const
{
    return m_key;
}

int Yaml::line() const
{
    return m_line;
}

const std::string &Yaml::text() const
{
    if (m_kind != Kind::Text || m_text.empty()) {
        fail(i18n("a single value is expected here"));
    }
    return m_text;
}

bool Yaml::flag() const
{
    return oneOf(std::to_array<std::string_view>({"false", "true"})) == 1;
}

double Yaml::number(double least, double most) const
{
    const std::string &digits = text();
    double value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || end != digits.data() + digits.size() || !(value >= least && value <= most)) {
        fail(i18n("%1 is not a number from %2 to %3", inQuotes(digits), QString::number(least), QString::number(most)));
    }
    return value;
}

int Yaml::whole(int least, int most) const
{
    const double value = number(least, most);
    if (value != std::floor(value)) {
        fail(i18n("%1 is not a whole number", inQuotes(m_text)));
    }
    return static_cast<int>(value);
}

int Yaml::oneOf(std::span<const std::string_view> words) const
{
    const auto found = std::ranges::find(words, text());
    if (found == words.end()) {
        fail(i18n("%1 is not one of: %2", inQuotes(m_text), listed(words)));
    }
    return static_cast<int>(found - words.begin());
}

std::span<const Yaml> Yaml::list() const
{
    if (isMap() || (isList() && m_items.empty())) {
        fail(i18n("a list with at least one value is expected here"));
    }
    return isList() ? std::span<const Yaml>(m_items) : std::span(this, 1);
}

std::span<const Yaml> Yaml::map() const
{
    if (!isMap()) {
        fail(i18n("keys with values are expected here"));
    }
    return m_items;
}

const Yaml *Yaml::find(std::string_view key) const
{
    const auto found = std::ranges::find(map(), key, &Yaml::m_key);
    return found == map().end() ? nullptr : &*found;
}

const Yaml &Yaml::at(std::string_view key) const
{
    const Yaml *value = find(key);
    if (!value) {
        fail(i18n("the key %1 is missing", inQuotes(key)));
    }
    return *value;
}

void Yaml::allowKeys(std::span<const std::string_view> keys) const
{
    for (const Yaml &entry : map()) {
        if (std::ranges::find(keys, entry.key()) == keys.end()) {
            entry.fail(i18n("the key %1 is not one of: %2", inQuotes(entry.key()), listed(keys)));
        }
    }
}

void Yaml::fail(const QString &message) const
{
    failAt(*m_file, m_line, message);
}

QString inQuotes(std::string_view text)
{
    constexpr std::size_t longestQuote = 80;
    return i18nc("a word of a file, in a message", "“%1”", QString::fromUtf8(text.substr(0, longestQuote)));
}

QString listed(std::span<const std::string_view> words)
{
    QStringList texts;
    for (const std::string_view word : words) {
        texts.append(QString::fromUtf8(word));
    }
    return texts.join(", "_L1);
}

}
