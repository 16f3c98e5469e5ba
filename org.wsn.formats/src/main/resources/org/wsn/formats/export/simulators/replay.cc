// From ns-3.42 on, lr-wpan has a namespace of its own and shorter names for its types.
namespace ns3::lrwpan {}
using namespace ns3::lrwpan;
using PhyState = decltype(IEEE_802_15_4_PHY_TRX_OFF);
const int SENT = 0; // the standard's status for success, which ns-3.41 renames

const int SINK = SENSORS.size();
const int SINK_ATTEMPTS = 3; // each with the MAC's own three retries; between sensors there is no limit
const Time SPACING = MicroSeconds(640); // the standard's pause after a frame, in which a radio may sleep

struct Outgoing { Ptr<Packet> packet; int to, attempts; };

// One radio, with the routes and the buffer of its sensor.
struct Mote {
  Ptr<LrWpanNetDevice> device;
  std::vector<Hop> hops;
  std::vector<double> taken;        // packets on each hop so far
  std::deque<Outgoing> queue;       // the first is with the MAC
  std::map<int, uint64_t> lastFrom; // a packet whose acknowledgement was lost comes again
  std::map<int, long> stored;       // packets by stop
  long held = 0;
  Time since, lastSent;
  int lastSequence = -1;
  bool addressed = false;
  bool awake = false; // from a request to the MAC until its confirmation
  PhyState state = IEEE_802_15_4_PHY_TRX_OFF;
  double sending = 0, receiving = 0; // seconds
};

std::deque<Mote> motes;
Ptr<UniformRandomVariable> chance;
std::map<std::pair<int, int>, double> delivery; // by sender and listener
std::unordered_map<uint64_t, int> senderOf;     // by frame
long made = 0, arrived = 0, unfinished = 0;

// The sink polls one sensor at a time for what it held on arrival.
int stopNow = -1;
std::deque<int> polled;
long quota = 0;
bool uploading = false;

Mac16Address Address16(int index) {
  uint8_t bytes[2] = {uint8_t((index + 1) >> 8), uint8_t(index + 1)};
  Mac16Address address;
  address.CopyFrom(bytes);
  return address;
}

int Index(Mac16Address address) {
  uint8_t bytes[2];
  address.CopyTo(bytes);
  return (bytes[0] << 8 | bytes[1]) - 1;
}

// Charges a radio for the time since its last change. A sender that is not sending has its receiver on.
void Account(int j) {
  Mote& mote = motes[j];
  double seconds = (Now() - mote.since).GetSeconds();
  if (mote.state == IEEE_802_15_4_PHY_BUSY_TX) {
    mote.sending += seconds;
  } else if (mote.awake || (mote.state == IEEE_802_15_4_PHY_BUSY_RX && (OVERHEARING || mote.addressed))) {
    mote.receiving += seconds;
  }
  mote.since = Now();
}

void Transmit(int j) {
  Account(j);
  motes[j].awake = true;
  Outgoing& first = motes[j].queue.front();
  McpsDataRequestParams request;
  request.m_dstPanId = 1;
  request.m_dstAddr = Address16(first.to);
  request.m_txOptions = ACKNOWLEDGED ? TX_OPTION_ACK : TX_OPTION_NONE;
  motes[j].device->GetMac()->McpsDataRequest(request, first.packet->Copy());
}

void Send(int j, int to) {
  motes[j].queue.push_back({Create<Packet>(PAYLOAD + PADDING), to, 0});
  if (motes[j].queue.size() == 1) Transmit(j);
}

void Upload() {
  while (!uploading && !polled.empty()) {
    int j = polled.front();
    if (quota < 0) quota = motes[j].stored[stopNow];
    if (quota == 0) {
      polled.pop_front();
      quota = -1;
      continue;
    }
    quota--;
    motes[j].stored[stopNow]--;
    motes[j].held--;
    uploading = true;
    Send(j, SINK);
  }
}

void Arrive(int stop) {
  stopNow = stop;
  quota = -1;
  for (const Hop& hop : ACTS[0].hops) {
    if (hop.to == SINK + stop) polled.push_back(hop.from);
  }
  Upload();
}

void Leave() {
  for (int j : polled) unfinished += j == polled.front() && quota >= 0 ? quota : motes[j].stored[stopNow];
  polled.clear();
}

// Takes the hop that is furthest behind its share.
void Forward(int j) {
  Mote& mote = motes[j];
  if (mote.hops.empty()) return;
  size_t best = 0;
  for (size_t i = 1; i < mote.hops.size(); i++) {
    if ((mote.taken[i] + 0.5) / mote.hops[i].share < (mote.taken[best] + 0.5) / mote.hops[best].share) best = i;
  }
  mote.taken[best]++;
  int to = mote.hops[best].to;
  if (to < SINK || EVERY == 0) {
    Send(j, to);
  } else if (mote.held * PAYLOAD * 8.0 < SENSORS[j].buffer) {
    mote.stored[to - SINK]++;
    mote.held++;
  }
}

void Confirmed(int j, McpsDataConfirmParams result) {
  Mote& mote = motes[j];
  Account(j);
  mote.awake = false;
  if (int(result.m_status) != SENT && (mote.queue.front().to != SINK || ++mote.queue.front().attempts < SINK_ATTEMPTS)) {
    Simulator::Schedule(Seconds(chance->GetValue(0.005, 0.03)), &Transmit, j);
    return;
  }
  bool upload = mote.queue.front().to == SINK && EVERY > 0;
  mote.queue.pop_front();
  if (!mote.queue.empty()) Simulator::Schedule(SPACING, &Transmit, j);
  if (upload) {
    Simulator::Schedule(SPACING, [] {
      uploading = false;
      Upload();
    });
  }
}

void Received(int j, McpsDataIndicationParams frame, Ptr<Packet> packet) {
  uint64_t& last = motes[j].lastFrom[Index(frame.m_srcAddr)];
  if (last == packet->GetUid() + 1) return;
  last = packet->GetUid() + 1;
  if (j == SINK) {
    arrived++;
  } else {
    Simulator::Schedule(Seconds(chance->GetValue(0.002, 0.02)), &Forward, j);
  }
}

// One packet at a random time in each period, since sensors that send in step collide.
void Sense(int j, double periodStart, double end) {
  double period = PAYLOAD * 8 / SENSORS[j].rate;
  double time = periodStart + chance->GetValue(0, period);
  if (time < end) {
    Simulator::Schedule(Max(Seconds(time) - Now(), Seconds(0)), [=] {
      made++;
      Forward(j);
      Sense(j, periodStart + period, end);
    });
  }
}

void StateChanged(int j, Time, PhyState, PhyState after) {
  Account(j);
  motes[j].state = after;
}

void FrameSent(int j, Ptr<const Packet> packet) {
  LrWpanMacHeader header;
  packet->PeekHeader(header);
  if (!LINKS.empty()) senderOf[packet->GetUid()] = j;
  if (header.IsData()) {
    motes[j].lastSequence = header.GetSeqNum();
    motes[j].lastSent = Now();
  }
}

void FrameHeard(int j, Ptr<const Packet> packet) {
  Mote& mote = motes[j];
  LrWpanMacHeader header;
  packet->PeekHeader(header);
  mote.addressed = header.IsData() ? Index(header.GetShortDstAddr()) == j
                                   : header.GetSeqNum() == mote.lastSequence && Now() - mote.lastSent < MilliSeconds(6);
}

// Between sensors a signal gets as far as the links say. The sink's radio is a disc, less the ground's shadows at its stops.
class Reach : public PropagationLossModel {
 public:
  std::map<Ptr<MobilityModel>, int> index;

 private:
  double DoCalcRxPower(double power, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const override {
    int from = index.at(a), to = index.at(b);
    for (size_t i = 0; (from == SINK || to == SINK) && i < SHADOWS.size(); i++) {
      Vector sink = (from == SINK ? a : b)->GetPosition();
      if (SHADOWS[i].sensor == (from == SINK ? to : from) && std::hypot(sink.x - SHADOWS[i].sink.x, sink.y - SHADOWS[i].sink.y) < 0.01) return -1000;
    }
    bool listed = LISTED && from != SINK && to != SINK;
    return (listed ? delivery.count({from, to}) > 0 : a->GetDistanceFrom(b) <= RANGE + 1e-6) ? power : -1000;
  }
  int64_t DoAssignStreams(int64_t) override { return 0; }
};

// Spoils a share of the frames that one sensor has received, acknowledgements too.
class Loss : public ErrorModel {
 public:
  explicit Loss(int listener) : listener(listener) {}

 private:
  int listener;
  bool DoCorrupt(Ptr<Packet> packet) override {
    auto link = delivery.find({senderOf.at(packet->GetUid()), listener});
    return link != delivery.end() && chance->GetValue() >= link->second;
  }
  void DoReset() override {}
};

void Build(Ptr<MobilityModel> sink) {
  for (const Link& link : LINKS) {
    if (link.delivery > 0) delivery[{link.from, link.to}] = link.delivery;
    if (link.back > 0) delivery[{link.to, link.from}] = link.back;
  }
  Ptr<Reach> reach = CreateObject<Reach>();
  Ptr<SingleModelSpectrumChannel> channel = CreateObject<SingleModelSpectrumChannel>();
  channel->SetAttribute("MaxLossDb", DoubleValue(500));
  channel->AddPropagationLossModel(reach);
  channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
  motes.resize(SINK + 1);
  for (int j = 0; j <= SINK; j++) {
    Ptr<MobilityModel> place = sink;
    if (j < SINK) {
      place = CreateObject<ConstantPositionMobilityModel>();
      place->SetPosition(SENSORS[j].at);
    }
    reach->index[place] = j;
    Ptr<LrWpanNetDevice> device = motes[j].device = CreateObject<LrWpanNetDevice>();
    device->SetChannel(channel);
    Ptr<Node> node = CreateObject<Node>();
    node->AggregateObject(place);
    node->AddDevice(device);
    device->GetPhy()->SetMobility(place);
    device->GetMac()->SetPanId(1);
    device->GetMac()->SetShortAddress(Address16(j));
    device->GetMac()->SetMcpsDataConfirmCallback(MakeBoundCallback(&Confirmed, j));
    device->GetMac()->SetMcpsDataIndicationCallback(MakeBoundCallback(&Received, j));
    device->GetPhy()->TraceConnectWithoutContext("TrxState", MakeBoundCallback(&StateChanged, j));
    device->GetPhy()->TraceConnectWithoutContext("PhyTxBegin", MakeBoundCallback(&FrameSent, j));
    if (!OVERHEARING) device->GetPhy()->TraceConnectWithoutContext("PhyRxBegin", MakeBoundCallback(&FrameHeard, j));
    if (!LINKS.empty()) device->GetPhy()->SetPostReceptionErrorModel(CreateObject<Loss>(j));
  }
}

void RunUntil(double time) {
  Simulator::Stop(Max(Seconds(time) - Now(), Seconds(0)));
  Simulator::Run();
}

// Sets the routes, and lets the sensors make data from now until a time.
void Start(const Act& act, double end) {
  for (Mote& mote : motes) mote.hops.clear();
  for (const Hop& hop : act.hops) {
    if (hop.share > 0) motes[hop.from].hops.push_back(hop);
  }
  for (int j = 0; j < SINK; j++) {
    motes[j].taken.assign(motes[j].hops.size(), 0);
    if (SENSORS[j].rate > 0) Sense(j, Now().GetSeconds(), end);
  }
}

// Adds what the radios have drawn since the last call, times a factor.
void Tally(std::vector<double>& watts, double factor) {
  for (int j = 0; j < SINK; j++) {
    watts[j] += factor * (TRANSMIT * motes[j].sending + RECEIVE * motes[j].receiving);
    motes[j].sending = motes[j].receiving = 0;
  }
}

// Samples each stop, the longer the more it counts, and returns the share of the packets that arrived.
double Park(Ptr<ConstantVelocityMobilityModel> sink, int packets, std::vector<double>& watts) {
  double rate = 0, delivered = 0;
  for (const Sensor& sensor : SENSORS) rate += sensor.rate / SINK;
  for (const Act& act : ACTS) {
    double seconds = std::ceil(std::max(packets * act.weight, packets / 20.0)) * PAYLOAD * 8 / rate;
    double end = Now().GetSeconds() + seconds;
    made = arrived = 0;
    sink->SetPosition(act.sink);
    Start(act, end);
    RunUntil(end + 2);
    for (Mote& mote : motes) mote.queue.resize(std::min<size_t>(1, mote.queue.size()));
    Tally(watts, act.weight / seconds);
    delivered += act.weight * (made > 0 ? double(arrived) / made : 1);
    RunUntil(end + 3);
    Tally(watts, 0);
  }
  return delivered;
}

// Drives two rounds. The first only empties the buffers, and the period from its end is measured.
double Drive(Ptr<ConstantVelocityMobilityModel> sink, std::vector<double>& watts) {
  for (double start : {0.0, EVERY}) {
    for (size_t i = 0; i < TRACK.size(); i++) {
      Fix from = TRACK[i], to = TRACK[std::min(i + 1, TRACK.size() - 1)];
      double seconds = std::max(1e-9, to.time - from.time);
      Simulator::Schedule(Seconds(start + from.time), [=] {
        sink->SetPosition(from.at);
        sink->SetVelocity({(to.at.x - from.at.x) / seconds, (to.at.y - from.at.y) / seconds, (to.at.z - from.at.z) / seconds});
      });
    }
    for (size_t stop = 0; stop < STOPS.size(); stop++) {
      Simulator::Schedule(Seconds(start + STOPS[stop].arrive), &Arrive, int(stop));
      Simulator::Schedule(Seconds(start + STOPS[stop].leave), &Leave);
    }
  }
  double round = TRACK.back().time;
  Start(ACTS[0], EVERY + round);
  RunUntil(round);
  Tally(watts, 0);
  made = arrived = unfinished = 0;
  for (const Mote& mote : motes) made += mote.held + mote.queue.size();
  RunUntil(EVERY + round);
  Tally(watts, 1 / EVERY);
  // What came after the sink had left waits for the next round, and is not late.
  long waiting = -unfinished;
  for (const Mote& mote : motes) waiting += mote.held;
  if (unfinished > 0) printf("The stays were too short for %ld packets.\n", unfinished);
  // A packet between two hops at the start is not among those made, and may still arrive.
  return made > waiting ? std::min(1.0, double(arrived) / (made - waiting)) : 1;
}

int main(int count, char** arguments) {
  int packets = 300;
  CommandLine options;
  options.AddValue("packets", "About so many from each sensor are spread over the stops of a sink that parks", packets);
  options.Parse(count, arguments);
  chance = CreateObject<UniformRandomVariable>();
  Ptr<ConstantVelocityMobilityModel> sink = CreateObject<ConstantVelocityMobilityModel>();
  Build(sink);
  printf("%s\n", TITLE);
  printf("Power is from the radios' times in sending and receiving, and a sender's from each request until its confirmation.\n");
  printf("lr-wpan cannot sleep, so listen and idle are added as given.\n");
  if (!OVERHEARING) printf("With overhearing off, only frames addressed to a sensor count as received.\n");
  std::vector<double> watts(SINK);
  double delivered = EVERY > 0 ? Drive(sink, watts) : Park(sink, std::max(1, packets), watts);
  double lifetime = 1e300;
  printf("%-24s %14s %14s\n", "sensor", "promised uW", "simulated uW");
  for (int j = 0; j < SINK; j++) {
    watts[j] += RECEIVE * LISTEN + SENSORS[j].idle;
    if (watts[j] > 0) lifetime = std::min(lifetime, (SENSORS[j].joules - REBUILDS) / watts[j]);
    printf("%-24s %14.3f %14.3f\n", SENSORS[j].name, SENSORS[j].promisedWatts * 1e6, watts[j] * 1e6);
  }
  bool holds = lifetime >= 0.95 * PROMISED_LIFETIME && delivered >= 0.99;
  printf("The promise %s: %.6g s promised, %.6g s simulated, and %.2f%% of the packets arrived.\n",
         holds ? "holds" : "fails", PROMISED_LIFETIME, lifetime, 100 * delivered);
  printf("{\"lifetime_s\": %.9g, \"delivered\": %.6f}\n", lifetime, delivered);
  Simulator::Destroy();
  return holds ? 0 : 1;
}
