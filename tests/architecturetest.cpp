// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/files.h"
#include "tests/harness/harness.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// Holds the code against the table in docs/architecture.md, which it reads.
class ArchitectureTest : public QObject
{
    Q_OBJECT

    static QString read(const QString &path)
    {
        return QString::fromUtf8(readFile(path, 1 << 20));
    }

    static QStringList captures(const QString &text, const QString &pattern)
    {
        QStringList found;
        for (const QRegularExpressionMatch &match : QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
            found.append(match.captured(1));
        }
        return found;
    }

    static QStringList filesIn(const QString &folder, const QStringList &patterns)
    {
        QStringList paths;
        for (QDirIterator files(sourcePath(folder), patterns, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            paths.append(files.next());
        }
        return paths;
    }

    bool mayInclude(const QString &layer, const QString &header) const
    {
        const QString other = header.section(u'/', 0, 0);
        if (other == layer) {
            return true;
        }
        // What the order of the rows does not say.
        const bool forbidden = other == "app"_L1 || other == "plugin"_L1
            || (layer == "maps"_L1 && m_layers.indexOf(other) < m_layers.indexOf("textures"_L1))
            || (layer == "grammar"_L1 && other == "textures"_L1)
            || (other == "service"_L1 && header != "service/client.h"_L1 && header != "service/protocol.h"_L1)
            || (header.startsWith("textures/gpu/"_L1) && !u"app maps service studio"_s.split(u' ').contains(layer));
        return !forbidden && m_layers.indexOf(other) > m_layers.indexOf(layer);
    }

    QStringList m_layers = captures(read(sourcePath(u"docs/architecture.md"_s)), uR"(^\| `(\w+)/` \|)"_s);

private Q_SLOTS:
    void everyFolderThatIsBuiltHasARow()
    {
        QStringList built = captures(read(sourcePath(u"CMakeLists.txt"_s)), uR"(^ *add_subdirectory\((\w+)\))"_s);
        built.removeIf([](const QString &folder) {
            return folder == "tests"_L1 || folder == "benchmarks"_L1 || filesIn(folder, {u"*.cpp"_s}).isEmpty();
        });
        std::ranges::reverse(built);
        QCOMPARE(m_layers, built);
    }

    void theRuleRefusesWhatPointsUp()
    {
        QVERIFY(mayInclude(u"thumbnailer"_s, u"profile/store/store.h"_s));
        QVERIFY(!mayInclude(u"profile"_s, u"thumbnailer/icons/fileicon.h"_s));
        QVERIFY(!mayInclude(u"app"_s, u"plugin/dolphin/internals/pane.h"_s));
        QVERIFY(!mayInclude(u"app"_s, u"maps/regions.h"_s));
        QVERIFY(!mayInclude(u"maps"_s, u"profile/store/store.h"_s));
        QVERIFY(!mayInclude(u"plugin"_s, u"service/tilecache.h"_s));
        QVERIFY(!mayInclude(u"plugin"_s, u"textures/gpu/context.h"_s));
        QVERIFY(!mayInclude(u"support"_s, u"tests/harness/harness.h"_s));
    }

    void includesPointDown()
    {
        QStringList wrong;
        qsizetype seen = 0;
        for (const QString &layer : std::as_const(m_layers)) {
            for (const QString &path : filesIn(layer, {u"*.cpp"_s, u"*.h"_s, u"*.inc"_s})) {
                for (const QString &header : captures(read(path), uR"re(^\s*#\s*include "([^"]+/[^"]+)")re"_s)) {
                    ++seen;
                    if (!mayInclude(layer, header)) {
                        wrong.append(path + " includes "_L1 + header);
                    }
                }
            }
        }
        QCOMPARE_GT(seen, 500);
        QCOMPARE(wrong.join(u'\n'), QString());
    }

    void dolphinsInsidesAreNamedInOneFolder()
    {
        QStringList knowing;
        for (const QString &path : filesIn(u"plugin"_s, {u"*.cpp"_s, u"*.h"_s}) + filesIn(u"hosting"_s, {u"*.cpp"_s, u"*.h"_s})) {
            if (!captures(read(path), u"(\"(Dolphin[A-Z]|K\\w*Item(List|Model)|\\w+Panel\"|_ZN|icon(Pixmap|Overlays)))"_s).isEmpty()) {
                knowing.append(parentPath(path));
            }
        }
        knowing.removeDuplicates();
        QCOMPARE(knowing, QStringList{sourcePath(u"plugin/dolphin/internals"_s)});
    }

    void theBuildStaysSmall()
    {
        QStringList files = {sourcePath(u"CMakeLists.txt"_s)};
        for (const QString &folder : m_layers + u"benchmarks cmake metainfo packaging tests"_s.split(u' ')) {
            files += filesIn(folder, {u"CMakeLists.txt"_s, u"*.cmake"_s});
        }
        QStringList libraries;
        for (const QString &file : std::as_const(files)) {
            libraries += captures(read(file), uR"(^scenery_add_(?:library|shared_part)\((\w+))"_s);
        }
        qInfo("%d libraries in %d CMake files", int(libraries.size()), int(files.size()));
        QVERIFY(libraries.contains("support"_L1));
        QCOMPARE_LE(libraries.size(), 25);
        QCOMPARE_LE(files.size(), 30);
    }
};

QTEST_GUILESS_MAIN(ArchitectureTest)

#include "architecturetest.moc"
