// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/csv.h"

#include "support/bytes.h"
#include "support/error.h"
#include "support/files.h"
#include "support/text.h"

#include <KLocalizedString>
#include <QMap>
#include <QStringDecoder>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// Commas come last: beside any of the others they are decimal marks or prose.
constexpr std::array<char16_t, 4> separators = {u'\t', u';', u'|', u','};
/// Enough rows to tell the separator by.
constexpr int sampleRows = 50;

/// Splits text into rows, with the quoting of RFC 4180.
class Splitter
{
public:
    Splitter(QStringView text, QChar separator)
        : m_text(text)
        , m_separator(separator)
    {
    }

    bool atEnd() const
    {
        return m_at >= m_text.size();
    }

    int line() const
    {
        return m_line;
    }

    bool quoteLeftOpen() const
    {
        return m_quoteLeftOpen;
    }

    CsvRow row()
    {
        CsvRow row{m_line, {}};
        readRow([&](QString &&text) { row.cells.append(std::move(text)); });
        return row;
    }

    /// Returns the number of its cells, and keeps none.
    qsizetype skipRow()
    {
        return readRow([](QString &&) { });
    }

private:
    /// Stops early once the row is longer than any file may be.
    qsizetype readRow(const auto &take)
    {
        qsizetype count = 0;
        do {
            take(cell());
        } while (++count <= maxCsvCells && !atEnd() && m_text[m_at++] == m_separator);
        ++m_line;
        return count;
    }

    QString cell()
    {
        while (!atEnd() && m_text[m_at] == u' ') {
            ++m_at;
        }
        QString content = !atEnd() && m_text[m_at] == u'"' ? quoted() : QString();
        const qsizetype start = m_at;
        while (!atEnd() && m_text[m_at] != m_separator && m_text[m_at] != u'\n') {
            ++m_at;
        }
        return std::move(content.append(m_text.sliced(start, m_at - start))).trimmed();
    }

    QString quoted()
    {
        QString content;
        for (++m_at; !atEnd(); ++m_at) {
            if (m_text[m_at] == u'"') {
                ++m_at;
                if (atEnd() || m_text[m_at] != u'"') {
                    return content;
                }
            }
            m_line += m_text[m_at] == u'\n' ? 1 : 0;
            content += m_text[m_at];
        }
        m_quoteLeftOpen = true;
        return content;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_line = 1;
    bool m_quoteLeftOpen = false;
};

/// The separator that gives the most rows of one length.
QChar detectSeparator(QStringView text)
{
    QChar best = u',';
    int mostRows = 0;
    for (const QChar separator : separators) {
        QMap<qsizetype, int> rowsOfLength;
        Splitter splitter(text, separator);
        for (int row = 0; row < sampleRows && !splitter.atEnd(); ++row) {
            if (const qsizetype length = splitter.skipRow(); length > 1 && ++rowsOfLength[length] > mostRows) {
                mostRows = rowsOfLength[length];
                best = separator;
            }
        }
    }
    return best;
}

QString decode(QByteArrayView content, Csv &csv)
{
    const QString &wanted = csv.options.encoding;
    QStringDecoder decoder(wanted.isEmpty() ? u"windows-1252"_s : wanted);
    if (!wanted.isEmpty() && !decoder.isValid()) {
        throw UsageError(i18n("unknown encoding “%1”; --encoding takes a name such as windows-1250 or Shift_JIS", printable(wanted)));
    }
    QString text = decodeText(content);
    if (text.contains(QChar::Null)) {
        throw Error(i18n("“%1” is not a text file; save the table as CSV", printable(csv.name)));
    }
    if (text.isValidUtf16()) {
        return text;
    }
    if (wanted.isEmpty()) {
        csv.warnings.append(
            i18n("“%1” is not Unicode, and is read as Windows-1252; --encoding names another code page", printable(csv.name)));
    }
    text = decoder.isValid() ? QString(decoder(content)) : QString::fromLatin1(content);
    return text.replace("\r\n"_L1, "\n"_L1).replace(u'\r', u'\n');
}

/// A cell takes far more memory than its text, so the cells are counted before any is kept.
void checkShape(QStringView text, const Csv &csv)
{
    qsizetype cells = 0;
    for (Splitter splitter(text, csv.separator); !splitter.atEnd();) {
        const int line = splitter.line();
        cells += splitter.skipRow();
        if (splitter.quoteLeftOpen()) {
            csv.refuse(line, i18n("a quotation mark is never closed"));
        }
        if (cells > maxCsvCells) {
            csv.refuse(line, i18n("the table has more than %1 cells", maxCsvCells));
        }
    }
}

}

void Csv::refuse(int line, const QString &cause) const
{
    if (hasRecords) {
        throw Error(line == 0 ? i18nc("file: cause", "“%1”: %2", printable(name), cause)
                              : i18nc("file, record: cause", "“%1”, record %2: %3", printable(name), QString::number(line), cause));
    }
    throw Error(i18nc("file, line: cause", "“%1”, line %2: %3", printable(name), QString::number(line), cause));
}

Csv parseCsv(QByteArrayView content, const QString &name, const CsvOptions &options)
{
    Csv csv{name, {}, {}, options, {}};
    QString text = decode(content, csv);
    // Excel's way to name the separator. The line end stays, so that lines keep their numbers.
    if (text.startsWith("sep="_L1, Qt::CaseInsensitive) && text.indexOf(u'\n') == 5) {
        csv.separator = text[4];
        text.remove(0, 5);
    } else {
        csv.separator = detectSeparator(text);
    }

    checkShape(text, csv);
    for (Splitter splitter(text, csv.separator); !splitter.atEnd();) {
        CsvRow row = splitter.row();
        while (!row.cells.isEmpty() && row.cells.last().isEmpty()) {
            row.cells.removeLast();
        }
        if (!row.cells.isEmpty()) {
            csv.rows.append(std::move(row));
        }
    }
    if (csv.rows.isEmpty()) {
        throw Error(i18n("“%1” is empty", printable(name)));
    }
    return csv;
}

Csv readCsv(const QString &path, const CsvOptions &options)
{
    return parseCsv(readFile(path, maxCsvBytes), path, options);
}

}
