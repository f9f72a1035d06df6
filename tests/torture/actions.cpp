// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "tests/torture/actions.h"

#include "profile/pins/iconchanges.h"
#include "profile/pins/iconpins.h"
#include "profile/settings/settings.h"
#include "support/error.h"
#include "support/files.h"
#include "tests/torture/screencheck.h"

#include <QDirIterator>
#include <QTest>

using namespace Qt::StringLiterals;

namespace Scenery::Testing
{
namespace
{

constexpr int mostTabs = 6;
constexpr QSize windowSize(1000, 640);

}

template<typename Value>
Value RandomUser::pick(const QList<Value> &values)
{
    return values[m_random.integer(0, static_cast<int>(values.size()) - 1)];
}

RandomUser::RandomUser(const Profile &profile, const Screen &screen, Seed seed)
    : m_screen(screen)
    , m_random(seed)
    , m_root(profile.path(u"seed %1"_s.arg(seed)))
{
    for (const int files : {0, 5, 12, 30, 400}) {
        const QString folder = m_root + u'/' + newName().section(u'.', 0, 0);
        QDir().mkpath(folder + "/Drafts"_L1);
        for (int number = 0; number < files; ++number) {
            writeFile(folder + u'/' + newName(), "text", Durability::IfReplacing);
        }
        QFile::copy(sourcePath(u"scripts/samples/document.pdf"_s), folder + "/lease.pdf"_L1);
        QImage photo(300, 700, QImage::Format_RGB32);
        photo.fill(QColor::fromHsv(files % 360, 200, 200));
        photo.save(folder + "/holiday.png"_L1);
    }
    QFile::copy(anyFolder().remove("/Drafts"_L1) + "/holiday.png"_L1, m_root + "/../picture.png"_L1);
    pinIcon({u"first"_s}, 1); // There is now a store to lock.
    run({"config", "set", "look", "3"});
    start();
}

QString RandomUser::newName()
{
    const QString word = pick(u"report budget track notes setup scan letter plan"_s.split(u' '));
    return u"%1 %2.%3"_s.arg(word).arg(++m_names).arg(pick(u"docx cpp zip txt mp3 json"_s.split(u' ')));
}

QString RandomUser::anyFolder()
{
    QStringList folders = {m_root};
    for (QDirIterator found(m_root, QDir::Dirs | QDir::NoDotAndDotDot, QDirIterator::Subdirectories); found.hasNext();) {
        folders.append(found.next());
    }
    folders.sort();
    return pick(folders);
}

QString RandomUser::anyItem()
{
    const QString folder = anyFolder();
    const QStringList names = listFolder(folder).mid(0, 20);
    return names.isEmpty() ? folder : QString(folder + u'/' + pick(names));
}

void RandomUser::start()
{
    m_tabs = 1;
    resetDolphinSettings();
    m_dolphin.reset();
    m_dolphin =
        std::make_unique<Dolphin>(m_screen, m_root, DolphinOptions{{{}, windowSize}, false, {u"QT_SCALE_FACTOR=%1"_s.arg(m_scale)}});
    m_recording = {};
}

void RandomUser::quit()
{
    tell([](Dolphin &dolphin) {
        if (!dolphin.quit()) {
            throw Error(u"Dolphin did not end well"_s);
        }
    });
}

void RandomUser::tell(const Recording::Order &order)
{
    m_recording.tell(*m_dolphin, order);
}

QString RandomUser::trigger(const QStringList &actions)
{
    const QString action = pick(actions);
    tell([action](const Dolphin &dolphin) { dolphin.trigger(action); });
    return action;
}

QString RandomUser::run(const QByteArrayList &arguments)
{
    m_lock.reset();
    if (const Outcome outcome = scenery(arguments); outcome.status != 0) {
        throw Error(QString::fromUtf8(arguments.join(' ') + ": " + outcome.err));
    }
    return QString::fromUtf8(arguments.join(' '));
}

QString RandomUser::act()
{
    QTest::qWait(pick<int>({0, 0, 0, 5, 20, 120}));
    const double share = m_random.uniform();
    return share < 0.66 ? changeWindow() : share < 0.78 ? changeFiles() : changeChoices();
}

QString RandomUser::changeWindow()
{
    switch (m_random.integer(0, 11)) {
    case 0:
        if (m_tabs < mostTabs && (m_tabs == 1 || m_random.uniform() < 0.55)) {
            ++m_tabs;
            return trigger({u"new_tab"_s});
        }
        --m_tabs;
        return trigger({u"file_close"_s});
    case 1:
        return trigger({u"activate_next_tab"_s, u"activate_prev_tab"_s});
    case 2:
        return trigger({u"split_view"_s, u"show_folders_panel"_s});
    case 3:
        return trigger({u"icons"_s, u"compact"_s, u"details"_s});
    case 4:
        return trigger({u"view_zoom_in"_s, u"view_zoom_out"_s, u"view_zoom_reset"_s});
    case 5:
        return trigger({u"show_preview"_s, u"view_redisplay"_s, u"go_back"_s, u"show_hidden_files"_s});
    case 6: {
        const int distance = m_random.integer(-600, 900);
        tell([distance](const Dolphin &dolphin) { dolphin.probe(u"TimeScroll"_s, {distance}); });
        return u"scroll by %1"_s.arg(distance);
    }
    case 7: {
        const int narrower = m_random.integer(0, 200);
        tell([narrower](const Dolphin &dolphin) { dolphin.probe(u"Place"_s, {0, 0, windowSize.width() - narrower, windowSize.height()}); });
        return u"resize"_s;
    }
    default:
        const QString folder = anyFolder();
        tell([folder](const Dolphin &dolphin) { dolphin.go(folder); });
        return "go to "_L1 + folder;
    }
}

QString RandomUser::changeFiles()
{
    const QString item = anyItem();
    const bool isFolder = QFileInfo(item).isDir();
    if (item == m_root || item.endsWith(".png"_L1) || item.endsWith(".pdf"_L1) || m_random.uniform() < 0.2) {
        const QString added = anyFolder() + u'/' + newName();
        m_recording.changeFiles([added] { writeFile(added, "text", Durability::IfReplacing); }, [added] { QFile::remove(added); });
        return "add "_L1 + added;
    }
    const QString target = parentPath(item) + u'/' + (isFolder ? newName().section(u'.', 0, 0) : newName());
    const auto rename = [=] {
        QDir().rename(item, target);
        // Dolphin shows an error in place of a folder that is gone, so a new one takes its path.
        if (isFolder) {
            QDir().mkpath(QFileInfo::exists(target + "/Drafts"_L1) ? QString(item + "/Drafts"_L1) : item);
        }
    };
    m_recording.changeFiles(rename, [=] {
        QDir(item).removeRecursively();
        QDir().rename(target, item);
    });
    return "rename "_L1 + item;
}

QString RandomUser::changeChoices()
{
    switch (m_random.integer(0, 13)) {
    case 0:
    case 1:
    case 2:
        m_dark = m_random.uniform() < 0.5;
        applyColorScheme(m_dark, pick(QStringList{u"breeze"_s, u"breeze-dark"_s, u"hicolor"_s}));
        return m_dark ? u"dark scheme"_s : u"light scheme"_s;
    case 3:
    case 4:
        return run({pick(QByteArrayList{"reroll", "reroll", "unpin"}), "icon", lastName(anyItem()).toUtf8()});
    case 5:
        return run({pick(QByteArrayList{"reroll", "reroll", "unpin"}), "backdrop", anyFolder().toUtf8()});
    case 6:
        return run({"pin", "backdrop", anyFolder().toUtf8(), "--picture", QDir::home().filePath(u"picture.png"_s).toUtf8()});
    case 7:
    case 8:
        m_lock.reset();
        m_lock.emplace(m_random.uniform() < 0.7);
        return u"lock the store"_s;
    case 9:
        PrivateBus::killService();
        return u"kill the service"_s;
    case 10:
        // On X11 a window cannot change its scale while it runs.
        quit();
        m_scale = pick<double>({1, 1, 1.5, 2});
        start();
        return u"start anew at a scale of %1"_s.arg(m_scale);
    default:
        return changeSetting();
    }
}

QString RandomUser::changeSetting()
{
    const QByteArrayList setting = pick<QByteArrayList>({
        {"look", "1", "2", "3"},
        {"depth", "2", "4", "6"},
        {"typeMark", "true", "false"},
        {"icons", "true", "true", "true", "false"},
        {"fullIcons", "true", "true", "true", "false"},
        {"pages", "paper", "plain", "icon"},
        {"badges", "auto", "all", "off"},
        {"signs", "true", "false"},
        {"backdrops", "true", "true", "false"},
        {"style", "paper", "grain", "flow"},
        {"strength", "20", "50", "100"},
        {"excluded", "", "~/elsewhere"},
    });
    return run({"config", "set", setting.first(), pick(setting.mid(1))});
}

int RandomUser::check()
{
    m_lock.reset();
    const auto settings = currentSettings();
    if (settings->icons && !settings->fullIcons) {
        run({"config", "reset", "fullIcons"}); // The previewers' icons are scaled by Dolphin.
    }
    const auto look = [&] { return checkScreen(m_screen, *m_dolphin, m_dark, settings->icons, m_scale != std::round(m_scale)); };
    ScreenCheck check = look();
    // Many of the folders are empty.
    if (check.problem.isEmpty() && check.compared == 0) {
        tell([root = m_root](const Dolphin &dolphin) { dolphin.go(root); });
        check = QTest::qWaitFor([&] { return !m_dolphin->itemsInSight().isEmpty(); }) ? look() : check;
    }
    if (!check.problem.isEmpty()) {
        throw Error(check.problem);
    }
    return settings->icons ? check.compared : 0;
}

bool RandomUser::recoverFromStockCrash(const QByteArrayList &reports, const SanitizerReports &later)
{
    const auto startStock = [this] { return Dolphin(m_screen, m_root, {{{}, windowSize}, true, {u"QT_SCALE_FACTOR=%1"_s.arg(m_scale)}}); };
    if (m_dolphin->isAlive() || !(isKnownStockCrash(reports) || stockRepeatsCrash(reports, m_recording, startStock, later))) {
        return false;
    }
    start();
    return true;
}

}
