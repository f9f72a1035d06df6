// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QString>

#include <span>
#include <string>
#include <vector>

namespace Scenery::Grammar::Rules
{

/// A value of a YAML document, which knows its line. Each function that reads it throws an Error if it is of another kind.
class Yaml
{
public:
    /// @p file is for messages, and must outlive the values. Anchors are refused, since they can blow a small file up.
    static Yaml parse(const QByteArray &document, const QString &file);

    bool isList() const;
    bool isMap() const;
    /// Its key, if it is in a map.
    const std::string &key() const;
    int line() const;

    const std::string &text() const;
    bool flag() const;
    double number(double least, double most) const;
    int whole(int least, int most) const;
    /// The index of its text among the words.
    int oneOf(std::span<const std::string_view> words) const;

    /// A single value counts as a list of one.
    std::span<const Yaml> list() const;
    std::span<const Yaml> map() const;
    /// Null if the map lacks it.
    const Yaml *find(std::string_view key) const;
    const Yaml &at(std::string_view key) const;
    /// Refuses any other key, since a misspelled one would silently do nothing.
    void allowKeys(std::span<const std::string_view> keys) const;

    [[noreturn]] void fail(const QString &message) const;

private:
    class Parser;
    enum class Kind { Text, List, Map };

    Kind m_kind = Kind::Text;
    const QString *m_file = nullptr;
    int m_line = 1;
    std::string m_key;
    std::string m_text;
    std::vector<Yaml> m_items;
};

/// For messages.
QString inQuotes(std::string_view text);
QString listed(std::span<const std::string_view> words);

}
