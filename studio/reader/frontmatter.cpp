// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/frontmatter.h"

#include <QRegularExpression>

#include <yaml.h>

#include <optional>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

class PropertyReader
{
public:
    explicit PropertyReader(const QByteArray &yaml)
    {
        yaml_parser_initialize(&m_parser);
        yaml_parser_set_input_string(&m_parser, reinterpret_cast<const unsigned char *>(yaml.constData()), yaml.size());
    }

    ~PropertyReader()
    {
        yaml_event_delete(&m_event);
        yaml_parser_delete(&m_parser);
    }

    Q_DISABLE_COPY_MOVE(PropertyReader)

    /// None unless it is one mapping.
    std::optional<QList<NoteProperty>> read()
    {
        if (next() != YAML_STREAM_START_EVENT || next() != YAML_DOCUMENT_START_EVENT || next() != YAML_MAPPING_START_EVENT) {
            return std::nullopt;
        }
        const QList<NoteProperty> properties = pairs(0);
        const bool isWhole = next() == YAML_DOCUMENT_END_EVENT && next() == YAML_STREAM_END_EVENT;
        return isWhole ? std::optional(properties) : std::nullopt;
    }

private:
    static constexpr int deepest = 16;

    /// After a failure, there is no event for good.
    yaml_event_type_t next()
    {
        yaml_event_delete(&m_event);
        m_hasFailed = m_hasFailed || yaml_parser_parse(&m_parser, &m_event) == 0;
        return m_event.type;
    }

    QList<NoteProperty> pairs(int depth)
    {
        QList<NoteProperty> found;
        while (next() != YAML_MAPPING_END_EVENT && !m_hasFailed) {
            const QByteArray name = text(depth + 1);
            next();
            found.append({name, text(depth + 1)});
        }
        return found;
    }

    /// Of the node that the current event begins. A [[link]] and a {{placeholder}} without quotation marks keep their brackets.
    QByteArray text(int depth)
    {
        m_hasFailed |= depth > deepest;
        QByteArrayList items;
        if (m_event.type == YAML_SCALAR_EVENT) {
            return QByteArray(reinterpret_cast<const char *>(m_event.data.scalar.value), m_event.data.scalar.length).trimmed();
        }
        if (m_event.type == YAML_ALIAS_EVENT) {
            return '*' + QByteArray(reinterpret_cast<const char *>(m_event.data.alias.anchor));
        }
        if (m_event.type == YAML_MAPPING_START_EVENT) {
            const bool hasBraces = m_event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
            for (const auto &[name, value] : pairs(depth)) {
                items.append(value.isEmpty() ? name : QByteArray(name + ": " + value));
            }
            return hasBraces ? QByteArray('{' + items.join(", ") + '}') : items.join("; ");
        }
        bool isLink = m_event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
        while (next() != YAML_SEQUENCE_END_EVENT && !m_hasFailed) {
            isLink &= m_event.type == YAML_SEQUENCE_START_EVENT;
            items.append(text(depth + 1));
        }
        isLink = isLink && items.size() == 1 && !items.first().startsWith("[[");
        return isLink ? QByteArray("[[" + items.first() + "]]") : items.join(", ");
    }

    yaml_parser_t m_parser{};
    yaml_event_t m_event{};
    bool m_hasFailed = false;
};

}

QList<NoteProperty> takeFrontMatter(QByteArray &note)
{
    const auto lineAt = [&](qsizetype start) {
        const qsizetype end = note.indexOf('\n', start);
        return QByteArrayView(note).sliced(start, (end < 0 ? note.size() : end) - start);
    };
    const auto isMark = [](QByteArrayView line, QByteArrayView mark) { return line.startsWith(mark) && line.trimmed() == mark; };
    const qsizetype first = lineAt(0).size() + 1;
    if (!isMark(lineAt(0), "---") || first >= note.size() || lineAt(first).isEmpty()) {
        return {};
    }
    qsizetype last = first;
    while (last < note.size() && !isMark(lineAt(last), "---") && !isMark(lineAt(last), "...")) {
        last += lineAt(last).size() + 1;
    }
    if (last >= note.size()) {
        return {};
    }
    const QByteArray yaml = note.sliced(first, last - first);
    std::optional<QList<NoteProperty>> properties = yaml.isEmpty() ? QList<NoteProperty>() : PropertyReader(yaml).read();
    // Properties with a slip in them show as they are written.
    static const QRegularExpression property(uR"(^[\w-]+:(\s|$))"_s, QRegularExpression::UseUnicodePropertiesOption);
    if (!properties && property.match(QString::fromUtf8(lineAt(first))).hasMatch()) {
        properties = QList<NoteProperty>{{{}, yaml.trimmed()}};
    }
    if (properties) {
        note.remove(0, last + lineAt(last).size() + 1);
    }
    return properties.value_or(QList<NoteProperty>());
}

}
