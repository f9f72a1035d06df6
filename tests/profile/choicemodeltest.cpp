// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "profile/pins/folderpins.h"
#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/pins/transfer.h"
#include "profile/pins/undo.h"
#include "tests/harness/hometest.h"

#include <QThread>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

namespace
{

/// What the user has chosen, as the user thinks of it.
struct Chosen {
    /// For a name: the name whose icon it has, and which of them.
    QMap<QString, std::pair<QString, int>> icons;
    /// The first letters of names, and their variations.
    QList<std::pair<QChar, int>> rules;
    /// The pinned seed of a folder, by its number.
    QMap<int, Seed> backdrops;

    std::pair<QString, int> iconOf(const QString &name) const
    {
        const auto rule = std::ranges::find(rules, name.front(), &std::pair<QChar, int>::first);
        return icons.value(name, {name, rule == rules.end() ? 0 : rule->second});
    }
};

struct ModelFolder {
    int number = 0;
    /// Once the user has seen it.
    std::optional<Seed> seed = {};
};

/// A change, and the names that it reaches.
struct Undoable {
    Chosen before;
    QSet<QString> names = {};
};

}

/// Random things that a user does, against a plain model. `choicemodeltest SEEDS` tries more than the usual.
class ChoiceModelTest : public HomeTest
{
    Q_OBJECT

public:
    explicit ChoiceModelTest(int seeds)
        : m_seeds(seeds)
    {
    }

private:
    static constexpr int steps = 120;

    QString pick(const QStringList &among)
    {
        return among.at(m_random.integer(0, static_cast<int>(among.size()) - 1));
    }

    /// Few, so that names and paths are used again.
    QString anyName()
    {
        return pick({u"a1"_s, u"a2"_s, u"b1"_s, u"b2"_s, u"c1"_s});
    }

    QString anyFolder()
    {
        return pick(m_folders.keys());
    }

    /// Empty if the one that was tried is taken, or lies in @p outside.
    QString freePath(const QString &outside = u"none"_s)
    {
        const QString parent = m_random.chance(0.5) ? QString() : anyFolder() + u'/';
        const QString path = parent + pick({u"Draft"_s, u"Thesis"_s, u"Bank"_s, u"Work"_s});
        return m_folders.contains(path) || isWithin(path, outside) || path.count(u'/') > 2 ? QString() : path;
    }

    void see(const QString &path)
    {
        for (auto folder = m_folders.begin(); folder != m_folders.end(); ++folder) {
            if (isWithin(path, folder.key()) && !folder->seed) {
                folder->seed = identityOf(folder.key()).seed;
            }
        }
    }

    void openFolder(const QString &path)
    {
        open(path);
        see(path);
    }

    void openAllSeen()
    {
        for (const auto &[path, folder] : std::as_const(m_folders).asKeyValueRange()) {
            if (folder.seed) {
                openFolder(path);
            }
        }
    }

    /// Runs the command, and may kill it. It has then done all or nothing.
    void change(const QStringList &arguments, const std::function<void()> &inModel, const QSet<QString> &names = {})
    {
        const qsizetype before = recordedChanges().size();
        QProcess process;
        process.start(buildPath(u"bin/scenery"_s), arguments);
        // The lock appears when the work begins.
        if (m_random.chance(0.3)) {
            while (!QFile::exists(dataFolder() + "/lock"_L1) && !process.waitForFinished(0)) { }
            QThread::usleep(m_random.integer(0, 6000));
            process.kill();
            m_story.append(u"kill -9"_s);
        }
        process.waitForFinished(-1);
        const bool killed = process.exitStatus() == QProcess::CrashExit;
        m_kills += killed ? 1 : 0;
        m_story.append(arguments.join(u' '));
        if (!killed && process.exitCode() != 0) {
            throw Error(QString::fromUtf8(process.readAllStandardError()));
        }
        if (arguments.first() == "undo"_L1) {
            !killed || recordedChanges().size() < before ? inModel() : void();
        } else if (recordedChanges().size() > before) {
            m_history.append({m_chosen, names});
            inModel();
        } else if (!killed) {
            inModel(); // It was so already, which the comparison will confirm.
        }
    }

    void changeIcons()
    {
        const QString name = anyName();
        const int variation = m_random.integer(1, 1000);
        const QStringList option = {u"--variation"_s, QString::number(variation)};
        switch (m_random.integer(0, 3)) {
        case 0:
            change({u"unpin"_s, u"icon"_s, name}, [&] { m_chosen.icons.remove(name); }, {name});
            break;
        case 1:
            change(QStringList{u"pin"_s, u"icon"_s, u"--pattern"_s, name.left(1) + u'*'} + option, [&] {
                m_chosen.rules.removeIf([&](const auto &rule) { return rule.first == name.front(); });
                m_chosen.rules.append({name.front(), variation});
            });
            break;
        default:
            change(QStringList{u"pin"_s, u"icon"_s, name} + option, [&] { m_chosen.icons[name] = {name, variation}; }, {name});
        }
    }

    void changeBackdrop()
    {
        const QString path = anyFolder();
        const int number = m_folders[path].number;
        if (m_random.chance(0.3)) {
            change({u"unpin"_s, u"backdrop"_s, m_profile->path(path)}, [&] { m_chosen.backdrops.remove(number); });
            return;
        }
        const Seed seed = m_random.next() | 1;
        change({u"pin"_s, u"backdrop"_s, m_profile->path(path), u"--seed"_s, seedText(seed)}, [&] {
            m_chosen.backdrops[number] = seed;
            see(path);
        });
    }

    void undo()
    {
        if (m_history.isEmpty()) {
            return;
        }
        change({u"undo"_s}, [this] {
            const Undoable last = m_history.takeLast();
            m_chosen.rules = last.before.rules;
            m_chosen.backdrops = last.before.backdrops;
            // A pin that a rename has copied stays, unless it is this one's.
            for (const QString &name : last.names) {
                last.before.icons.contains(name) ? void(m_chosen.icons[name] = last.before.icons[name]) : void(m_chosen.icons.remove(name));
            }
        });
    }

    void renameFile()
    {
        const QString from = anyName();
        const QString to = anyName();
        m_story.append(u"rename %1 %2"_s.arg(from, to));
        followRenames({{at(from), at(to)}});
        if (!m_chosen.icons.contains(from) || m_chosen.icons.contains(to)) {
            return;
        }
        m_chosen.icons[to] = m_chosen.icons[from];
        for (Undoable &each : m_history) {
            if (each.names.contains(from) && !each.names.contains(to)) {
                each.names.insert(to);
                each.before.icons.contains(from) ? void(each.before.icons[to] = each.before.icons[from])
                                                 : void(each.before.icons.remove(to));
            }
        }
    }

    void moveOrCopy()
    {
        const QString from = anyFolder();
        const QString to = freePath(from);
        const int way = m_random.integer(0, 4);
        if (to.isEmpty() || (way == 0 && m_folders.size() > 15)) {
            return;
        }
        m_story.append(u"%1 %2 %3"_s.arg(way == 0 ? "cp"_L1 : way <= 2 ? "kio-move"_L1 : "mv"_L1, from, to));
        if (way == 1 || way == 2) {
            m_folders[from].seed = identityOf(from).seed;
        }
        way == 0 ? shell(u"cp -a %1 %2"_s.arg(from, to)) : way <= 2 ? moveThroughKio(from, to) : move(from, to);
        for (const QString &path : m_folders.keys()) {
            if (isWithin(path, from)) {
                const ModelFolder folder = way == 0 ? ModelFolder{++m_lastNumber} : m_folders.take(path);
                m_folders.insert(to + path.mid(from.size()), folder);
            }
        }
    }

    /// Nothing can know a folder that was moved unseen and then replaced by a copy, so the user looks around before and after.
    void restoreFolder()
    {
        const QString path = anyFolder();
        m_story.append("restore "_L1 + path);
        openAllSeen();
        restore(path);
        compare();
        openAllSeen();
    }

    void goToSecondMachine()
    {
        m_story.append(u"second machine"_s);
        openAllSeen();
        const QByteArray file = exportChoices();
        newHome();
        for (const QString &path : m_folders.keys()) {
            m_random.chance(0.3) ? void(open(path)) : void(make(path));
        }
        importChoices(file);
        QFile::remove(historyPath());
        m_history.clear();
        compare();
        openAllSeen();
    }

    void compare() const
    {
        const auto require = [this](bool holds, const QString &what) {
            if (!holds) {
                throw Error(what + u" after:\n  " + m_story.last(std::min<qsizetype>(m_story.size(), 40)).join("\n  "_L1));
            }
        };
        const IconPins pins = currentIconPins();
        for (const QString &name : {u"a1"_s, u"a2"_s, u"b1"_s, u"b2"_s, u"c1"_s}) {
            require(std::pair(pins.find(name).sourceFor(name), pins.find(name).variation) == m_chosen.iconOf(name),
                    "the icon of "_L1 + name);
        }
        QSet<Seed> seeds;
        for (const auto &[path, folder] : m_folders.asKeyValueRange()) {
            const FolderIdentity identity = identityOf(path);
            require(identity.pin.value_or(BackdropPin()).seed == m_chosen.backdrops.value(folder.number), "the pin of "_L1 + path);
            require(folder.seed.value_or(identity.seed) == identity.seed, "the seed of "_L1 + path);
            require(!seeds.contains(identity.seed), "another folder has the seed of "_L1 + path);
            seeds.insert(identity.seed);
        }
    }

    void compareListing()
    {
        m_story.append(u"list"_s);
        QStringList expected;
        for (const auto &[path, folder] : m_folders.asKeyValueRange()) {
            if (m_chosen.backdrops.contains(folder.number)) {
                expected.append("~/"_L1 + path);
            }
        }
        QStringList listed;
        for (const PinFile::Backdrop &backdrop : readPinFile(exportPins()).backdrops) {
            listed.append(backdrop.folder);
        }
        if (listed != expected) {
            throw Error(u"%1 are listed for %2 after:\n  %3"_s.arg(listed.join(u' '), expected.join(u' '),
                                                                   m_story.mid(m_story.size() - 30).join("\n  "_L1)));
        }
    }

    void makeFolder()
    {
        if (const QString path = freePath(); !path.isEmpty() && m_folders.size() < 20) {
            m_story.append("mkdir "_L1 + path);
            make(path);
            m_folders.insert(path, {++m_lastNumber});
        }
    }

    void openAny()
    {
        const QString path = anyFolder();
        m_story.append("open "_L1 + path);
        openFolder(path);
    }

    int m_seeds;
    Random m_random{0};
    Chosen m_chosen;
    QList<Undoable> m_history;
    QMap<QString, ModelFolder> m_folders;
    int m_lastNumber = 0;
    int m_kills = 0;
    QStringList m_story;

private Q_SLOTS:
    void theModelAgreesAfterEachStep_data()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= m_seeds; ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void theModelAgreesAfterEachStep()
    {
        QFETCH(int, seed);
        newHome();
        m_random = Random(seed);
        m_chosen = {};
        m_history.clear();
        m_story.clear();
        make(u"Work"_s);
        m_folders = {{u"Work"_s, {++m_lastNumber}}};

        using Self = ChoiceModelTest;
        constexpr std::array actions = {
            &Self::makeFolder, &Self::openAny,    &Self::changeIcons,   &Self::changeBackdrop,    &Self::undo,
            &Self::renameFile, &Self::moveOrCopy, &Self::restoreFolder, &Self::goToSecondMachine, &Self::compareListing};
        constexpr std::array<double, actions.size()> weights = {4, 3, 3, 4, 2, 2, 6, 1, 0.3, 1};
        for (int step = 0; step < steps; ++step) {
            try {
                (this->*actions[m_random.weighted(weights)])();
                compare();
            } catch (const Error &error) {
                QFAIL(error.what());
            }
        }
        QCOMPARE(storeProblem(), QString());
    }

    void cleanupTestCase()
    {
        qInfo("%d commands were killed", m_kills);
        QCOMPARE_GT(m_kills, 0);
    }
};

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments();
    ChoiceModelTest test(arguments.value(1).toInt() > 0 ? arguments.takeAt(1).toInt() : 6);
    return QTest::qExec(&test, arguments);
}

#include "choicemodeltest.moc"
