#!/usr/bin/env perl
# domain-life.pl EPPGATE DATA PORT: the life of a domain, at the sandbox that serves DATA on PORT.
use strict;
use warnings;

use Carp qw(croak);
use Net::EPP::Simple;
use Test::More;
use XML::LibXML;

my ( $eppgate, $data, $port ) = @ARGV;
my $NAME     = 'life.shop';
my $PASSWORD = 'perl-password';
my $CODE     = 'transfer-code-1';
my $DOMAIN   = 'urn:ietf:params:xml:ns:domain-1.0';
my $GRACE    = 'urn:ietf:params:xml:ns:rgp-1.0';

sub operate {
    my @arguments = @_;
    system( $eppgate, @arguments, '--data', $data ) == 0 or croak "eppgate @arguments failed";
    return;
}

sub new_registrar {
    my ($id) = @_;
    open my $input, q{|-}, $eppgate, qw(registrar add --password-stdin --data), $data, $id
      or croak "cannot run $eppgate";
    print {$input} $PASSWORD;
    close $input or croak "cannot add $id";
    return Net::EPP::Simple->new(
        host        => '127.0.0.1',
        port        => $port,
        user        => $id,
        pass        => $PASSWORD,
        verify      => 1,
        ca_file     => "$data/tls/cert.pem",
        timeout     => 60,
        load_config => 0,
    ) // croak Net::EPP::Simple::error();
}

# Checks the result of the latest command.
sub answered {
    my ( $code, $step ) = @_;
    return is( Net::EPP::Simple::code(), $code, $step ) || diag( Net::EPP::Simple::message() );
}

sub grace_statuses {
    my ($client) = @_;
    my $info = Net::EPP::Frame::Command::Info::Domain->new;
    $info->setDomain($NAME);
    my @statuses = $client->request($info)->getElementsByTagNameNS( $GRACE, 'rgpStatus' );
    return join q{ }, map { $_->getAttribute('s') } @statuses;
}

sub expiry_year {
    my ($client) = @_;
    return substr $client->domain_info($NAME)->{exDate}, 0, 4;
}

# Empties the queue, and returns the text of each element of this name in its messages.
sub news {
    my ( $client, $element ) = @_;
    my @texts;
    while ( ( my $message = $client->request( Net::EPP::Frame::Command::Poll::Req->new ) )->code == 1301 ) {
        push @texts, map { $_->textContent } $message->getElementsByLocalName($element);
        my $acknowledge = Net::EPP::Frame::Command::Poll::Ack->new;
        $acknowledge->setMsgID( $message->getElementsByLocalName('msgQ')->shift->getAttribute('id') );
        $client->request($acknowledge)->code == 1000 or croak 'a message stays in the queue';
    }
    return "@texts";
}

# Net::EPP has no frame of its own for RFC 3915.
sub restore {
    my ( $client, $operation, $report ) = @_;
    my $frame = XML::LibXML->load_xml( string => <<"XML" );
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command>
  <update><update xmlns="$DOMAIN"><name>$NAME</name><chg/></update></update>
  <extension><update xmlns="$GRACE"><restore op="$operation">$report</restore></update></extension>
</command></epp>
XML
    return $client->request($frame)->code;
}

sub register {
    my ($client) = @_;
    my $address = { street => ['1 Mill Lane'], city => 'Leeds', sp => q{}, pc => 'LS1', cc => 'GB' };
    $client->create_contact(
        {
            id         => 'holder',
            postalInfo => { int => { name => 'Kim Example', addr => $address } },
            voice      => '+44.1134960000',
            fax        => q{},
            email      => 'kim@example.org',
            authInfo   => $CODE,
        }
    );
    answered( 1000, 'a contact is created' );
    is( $client->check_domain($NAME), 1, 'the name is free' );
    $client->create_domain(
        { name => $NAME, period => 1, registrant => 'holder', contacts => { tech => 'holder' }, authInfo => $CODE } );
    answered( 1000, 'the domain is created' );
    is( $client->check_domain($NAME), 0,           'the name is taken' );
    is( grace_statuses($client),      'addPeriod', 'the add grace period runs' );

    $client->create_host( { name => "ns.$NAME", addrs => [ { ip => '192.0.2.53', version => 'v4' } ] } );
    answered( 1000, 'a host is created' );
    $client->update_domain( { name => $NAME, add => { ns => ["ns.$NAME"] } } );
    is_deeply( $client->domain_info($NAME)->{ns}, ["ns.$NAME"], 'the domain is delegated' );
    return;
}

sub renew_and_transfer {
    my ( $losing, $gaining ) = @_;
    my $year = expiry_year($losing);
    operate(qw(clock advance 61d));
    my $day = substr $losing->domain_info($NAME)->{exDate}, 0, 10;
    $losing->renew_domain( { name => $NAME, cur_exp_date => $day, period => 1 } );
    is( expiry_year($losing), $year + 1, 'a renewal adds a year' );

    $gaining->domain_transfer_request( $NAME, 'a-wrong-code', 1 );
    answered( 2202, 'a wrong code moves nothing' );
    $gaining->domain_transfer_request( $NAME, $CODE, 1 );
    answered( 1001, 'the transfer is pending' );
    is( news( $losing, 'trStatus' ), 'pending', 'the sponsor is asked' );
    $losing->domain_transfer_approve($NAME);
    is( news( $gaining, 'trStatus' ),            'clientApproved', 'the requester is told' );
    is( $gaining->host_info("ns.$NAME")->{clID}, 'gaining',        'the host has moved too' );

    operate(qw(clock advance 2y320d));
    is( expiry_year($gaining),         $year + 3,         'the domain has renewed itself' );
    is( grace_statuses($gaining),      'autoRenewPeriod', 'its grace period runs' );
    is( news( $gaining, 'operation' ), 'autoRenew',       'the sponsor is told' );
    return;
}

sub delete_and_restore {
    my ($client) = @_;
    operate(qw(clock advance 45d));
    $client->update_domain( { name => $NAME, rem => { ns => ["ns.$NAME"] } } );
    $client->delete_host("ns.$NAME");
    $client->delete_domain($NAME);
    answered( 1001, 'the domain is deleted' );
    is( grace_statuses($client),            'redemptionPeriod', 'it can be redeemed' );
    is( restore( $client, 'request', q{} ), 1000,               'a restore is requested' );
    is( grace_statuses($client),            'pendingRestore',   'it awaits the report' );
    is( restore( $client, 'report', <<'XML' ), 1000, 'the report is taken' );
<report>
  <preData>as before</preData><postData>as before</postData>
  <delTime>2030-01-01T00:00:00Z</delTime><resTime>2030-01-02T00:00:00Z</resTime>
  <resReason>A mistake</resReason>
  <statement>It is restored for its holder.</statement><statement>This is true.</statement>
</report>
XML
    is_deeply( $client->domain_info($NAME)->{status}, ['inactive'], 'the domain is back' );

    operate(qw(clock advance 6d));
    $client->delete_domain($NAME);
    operate(qw(clock advance 31d));
    is( grace_statuses($client), 'pendingDelete', 'redemption is over' );
    operate(qw(clock advance 5d));
    is( $client->check_domain($NAME), 1, 'the name is free again' );
    return;
}

my ( $losing, $gaining ) = map { new_registrar($_) } qw(losing gaining);
register($losing);
renew_and_transfer( $losing, $gaining );
delete_and_restore($gaining);
ok( $_->logout, 'a session ends' ) for $losing, $gaining;
done_testing();
