// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/store/repair.h"
#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/transfer.h"
#include "profile/pins/undo.h"
#include "profile/store/rawrows.h"
#include "tests/harness/hometest.h"

#include <QLoggingCategory>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

/// The store after damage.
class RepairTest : public HomeTest
{
    Q_OBJECT

    static constexpr qsizetype pageSize = 4096;

    /// So many that each table has pages above others, and some rows overflow their page.
    void makeChoices()
    {
        QStringList names = {QString(3000, u'n')};
        QList<Location> folders = {Location::fromText("sftp://server/"_L1 + QString(5000, u'f'))};
        for (int number = 0; number < 150; ++number) {
            names.append(u"a name that is long enough, number %1.txt"_s.arg(number));
            folders.append(make(u"folders/%1"_s.arg(number)));
        }
        pinIcon(names, {.variation = 3, .like = u"other"_s});
        colorIcon(names.first(80), Rgb{0, 1, 0}, IconScope::Pattern);
        rerollBackdrop(folders);
        moveThroughKio(u"folders"_s, u"moved"_s);
    }

    static void putStore(const QByteArray &bytes, const QByteArray &backup = {})
    {
        QDir(dataFolder()).removeRecursively();
        QDir().mkpath(dataFolder());
        writeFile(storePath(), bytes, Durability::IfReplacing);
        if (!backup.isEmpty()) {
            writeFile(backupPath(), backup, Durability::IfReplacing);
        }
    }

    static QByteArray withZeroedPage(QByteArray bytes, qsizetype page)
    {
        return bytes.replace(page * pageSize, pageSize, QByteArray(pageSize, '\0'));
    }

    /// Of the tables that hold choices, each as one text.
    static QSet<QByteArray> storedRows()
    {
        QSet<QByteArray> rows;
        readStore([&](const Database &store) {
            for (const QVariantList &row : store.run(
                     "SELECT name, name || variation || look || extras FROM icon_pins UNION ALL SELECT rule, rule || choice FROM icon_rules"
                     " UNION ALL SELECT folder, folder || choice FROM backdrop_pins")) {
                rows.insert(row[0].toByteArray() + '\n' + row[1].toByteArray());
            }
        });
        return rows;
    }

private Q_SLOTS:
    void init()
    {
        newHome();
        QLoggingCategory::setFilterRules(u"org.kde.scenery.warning=false"_s);
    }

    void noZeroedPageLosesAChoice()
    {
        makeChoices();
        const QByteArray choices = exportChoices();
        const QByteArray store = readFile(storePath(), 1 << 24);
        const QByteArray backup = readFile(backupPath(), 1 << 24);
        QCOMPARE_GT(store.size() / pageSize, 30);
        for (qsizetype page = 0; page < store.size() / pageSize; ++page) {
            putStore(withZeroedPage(store, page), backup);
            QVERIFY2(exportChoices() == choices, qPrintable(u"page %1"_s.arg(page)));
            // Damage that no read has met must not reach the backup.
            pinIcon({u"new"_s}, 1);
            undoLastChange();
            repairStoreIfDamaged();
            QVERIFY2(exportChoices() == choices && storeProblem().isEmpty(), qPrintable(u"page %1"_s.arg(page)));
        }
    }

    void withoutABackupOnlyThatPagesRowsAreLost()
    {
        makeChoices();
        const QSet<QByteArray> all = storedRows();
        const QByteArray store = readFile(storePath(), 1 << 24);
        for (qsizetype page = 0; page < store.size() / pageSize; ++page) {
            putStore(withZeroedPage(store, page));
            repairStoreIfDamaged();
            const QSet<QByteArray> left = storedRows();
            QVERIFY2(all.contains(left), (left - all).values().value(0).right(200).constData());
            for (const QByteArray &lost : all - left) {
                const QByteArray key = lost.left(lost.indexOf('\n'));
                QVERIFY2(store.mid(page * pageSize, pageSize).contains(key.size() > 1000 ? key.right(100) : key),
                         lost.left(100).constData());
            }
        }
    }

    void theUserIsToldOnce_data()
    {
        QTest::addColumn<QString>("harm");
        QTest::addColumn<QString>("told");
        QTest::newRow("overwritten") << u"yes | head -c 9000 >store.sqlite"_s << u"damaged.*restored"_s;
        QTest::newRow("emptied") << u": >store.sqlite"_s << u"missing.*restored"_s;
        QTest::newRow("deleted") << u"rm store.sqlite"_s << u"missing.*restored"_s;
        QTest::newRow("no backup") << u"rm backup.sqlite; dd if=/dev/zero of=store.sqlite bs=4096 count=1 conv=notrunc status=none"_s
                                   << u"may be missing"_s;
    }

    void theUserIsToldOnce()
    {
        QFETCH(QString, harm);
        QFETCH(QString, told);
        pinIcon({u"a"_s}, 1);
        shell(u"cd '%1'; %2"_s.arg(dataFolder(), harm));
        const Outcome list = scenery({"pin", "list"}, {}, {"QT_FORCE_STDERR_LOGGING=1"});
        QCOMPARE(list.out, "icon\ta\tvariation=1 look=1\n");
        QVERIFY2(QString::fromUtf8(list.err).contains(QRegularExpression(told)), list.err.constData());
        QVERIFY(claimRepairNotice().contains(QRegularExpression(told)));
        QCOMPARE(claimRepairNotice(), QString());
    }

    void aDamagedHistoryOrBackupCostsNoChoice()
    {
        pinIcon({u"a"_s}, 1);
        shell(u"cd '%1'; yes | head -c 9000 | tee history.sqlite >backup.sqlite"_s.arg(dataFolder()));
        pinIcon({u"b"_s}, 2);
        QVERIFY(setAsideStores().isEmpty());
        QFile::remove(storePath());
        QCOMPARE(listing(), "icon\ta\tvariation=1 look=1\nicon\tb\tvariation=2 look=1\n");
        QCOMPARE(recordedChanges().size(), 1);
    }

    void anyBytesCanBeSearchedForRows()
    {
        makeChoices();
        const QByteArray whole = readFile(storePath(), 1 << 24);
        const auto countRows = [](const QByteArray &bytes) {
            int rows = 0;
            forEachRawRow(bytes, [&](const QVariantList &) { ++rows; });
            return rows;
        };
        const int all = countRows(whole);
        Random random(21);
        for (int round = 0; round < 100; ++round) {
            QByteArray bytes = whole.chopped(random.integer(0, 5000));
            for (int flip = 0; flip < 300; ++flip) {
                const int at = random.integer(100, static_cast<int>(bytes.size()) - 1);
                bytes[at] = static_cast<char>(random.integer(0, 255));
            }
            QCOMPARE_GT(countRows(bytes), all / 2);
        }
    }
};

QTEST_GUILESS_MAIN(RepairTest)

#include "repairtest.moc"
