// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/csv.h"
#include "support/error.h"

#include <QStringEncoder>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;

namespace
{

QByteArray encoded(const QString &text, QStringConverter::Encoding encoding)
{
    return QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text);
}

}

class CsvTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void gridsAsSaved_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("plain") << "1.5,-2\n3000,4\n"_ba;
        QTest::newRow("byte-order mark") << encoded(u"1.5,-2\r\n3000,4"_s, QStringConverter::Utf8);
        QTest::newRow("UTF-16 with tabs") << encoded(u"1.5\t\u22122\r\n3\u00a0000\t4\r\n"_s, QStringConverter::Utf16BE);
        QTest::newRow("decimal commas") << "1,5;-2\n3.000;4,0\n"_ba;
        QTest::newRow("quoted groups") << "\"1.5\", (2)\r\"$3,000\",400e-2%\r"_ba;
        QTest::newRow("title and empty rows") << "H\xf6he, 2024\n\nx;y;\n1,5;-2;\n;;\n3000;4;\n\n"_ba;
        QTest::newRow("a year as title") << "2024,\n1.5,-2\n3000,4\n"_ba;
        QTest::newRow("labels") << "row,a,b\nx,1.5,-2\ny,3000,4\n"_ba;
        QTest::newRow("a data frame") << ",0,1\n0,1.5,-2\n1,3000,4\n"_ba;
        QTest::newRow("named separator") << "sep=:\n1.5:-2\n3000:4\n"_ba;
    }

    void gridsAsSaved()
    {
        QFETCH(QByteArray, content);
        const CsvGrid grid = csvGrid(parseCsv(content, u"t.csv"_s));
        QCOMPARE(grid.width, 2);
        QCOMPARE(grid.height, 2);
        QCOMPARE(grid.values, (std::vector{1.5, -2.0, 3000.0, 4.0}));
    }

    void refusalsNameLineAndCause_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        QTest::newRow("ambiguous") << "1;2\n\n1.234;3\n"_ba << u"line 3: “1.234” may be a fraction or thousands"_s;
        QTest::newRow("mixed marks") << "1,5;2\n2.5;3\n"_ba << u"line 2: “2.5” does not have the decimal mark"_s;
        QTest::newRow("word") << "1,2\n3,inf\n"_ba << u"line 2: “inf” is not a number"_s;
        QTest::newRow("overflow") << "1,2\n3,1e999\n"_ba << u"line 2: “1e999” is not a number"_s;
        QTest::newRow("ragged") << "1,2\n3,4,5\n"_ba << u"line 2: there are 3 cells"_s;
        QTest::newRow("gap") << "1,2,3\n4,NA,6\n"_ba << u"line 2: column 2 has no value"_s;
        QTest::newRow("open quote") << "1,2\n\"3,4\n5,6\n"_ba << u"line 2: a quotation mark"_s;
        QTest::newRow("empty") << "\n,\n"_ba << u"is empty"_s;
        QTest::newRow("prose") << "a,b\n"_ba << u"no row of numbers"_s;
        QTest::newRow("workbook") << "PK\3\4\0\0\1\2\3"_ba << u"not a text file"_s;
    }

    void refusalsNameLineAndCause()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        try {
            csvGrid(parseCsv(content, u"t.csv"_s));
            QFAIL("accepted");
        } catch (const Error &error) {
            QVERIFY2(error.message().contains(message), error.what());
        }
    }

    void optionsSettleWhatIsOpen()
    {
        QCOMPARE(csvGrid(parseCsv("1.234;1", {}, {{}, CsvOptions::Decimal::Comma})).values.front(), 1234.0);
        QCOMPARE(csvGrid(parseCsv("1.234;1", {}, {{}, CsvOptions::Decimal::Point})).values.front(), 1.234);
        QCOMPARE(csvGrid(parseCsv("1.234,1", {})).values.front(), 1.234);

        const Csv guessed = parseCsv("\xa3\x80,1", {});
        QCOMPARE(guessed.rows[0].cells[0], u"£€"_s);
        QCOMPARE(guessed.warnings.size(), 1);
        const Csv named = parseCsv("\xa3\x80,1", {}, {u"windows-1250"_s});
        QCOMPARE(named.rows[0].cells[0], u"Ł€"_s);
        QVERIFY(named.warnings.isEmpty());
        QVERIFY_THROWS_EXCEPTION(UsageError, parseCsv("1", {}, {u"runes"_s}));
    }

    void quotesKeepSeparatorsAndLines()
    {
        const Csv csv = parseCsv("\"a,\n\"\"b\"\"\",c\nd,\"\"\n", {});
        QCOMPARE(csv.rows[0].cells, (QStringList{u"a,\n\"b\""_s, u"c"_s}));
        QCOMPARE(csv.rows[1].line, 3);
        QCOMPARE(csv.rows[1].cells, QStringList{u"d"_s});
    }
};

QTEST_GUILESS_MAIN(CsvTest)

#include "csvtest.moc"
